/** Measures every figure of docs/performance.md. */
package org.resorb.benchmarks;

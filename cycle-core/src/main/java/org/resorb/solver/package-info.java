/** Solves a network for a fluid and audits the answer. */
@NullMarked
package org.resorb.solver;

import org.jspecify.annotations.NullMarked;

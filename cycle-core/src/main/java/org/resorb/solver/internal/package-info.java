/** Compiles a network for a fluid and runs it. */
@NullMarked
package org.resorb.solver.internal;

import org.jspecify.annotations.NullMarked;

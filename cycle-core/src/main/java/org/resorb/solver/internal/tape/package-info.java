/** Evaluates and differentiates the equations. */
@NullMarked
package org.resorb.solver.internal.tape;

import org.jspecify.annotations.NullMarked;

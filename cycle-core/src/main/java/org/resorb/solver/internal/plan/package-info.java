/** Orders the equations into blocks and solves them. */
@NullMarked
package org.resorb.solver.internal.plan;

import org.jspecify.annotations.NullMarked;

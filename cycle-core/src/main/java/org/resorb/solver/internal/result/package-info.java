/** Audits a converged machine and draws up its results. */
@NullMarked
package org.resorb.solver.internal.result;

import org.jspecify.annotations.NullMarked;

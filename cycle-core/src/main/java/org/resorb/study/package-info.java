/** Many runs of a machine: optimisation, sweeps, comparison and uncertainty. */
@NullMarked
package org.resorb.study;

import org.jspecify.annotations.NullMarked;

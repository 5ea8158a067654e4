/** The commands that run a machine many times: compare, optimize, sweep and uncertainty. */
@NullMarked
package org.resorb.cli.study;

import org.jspecify.annotations.NullMarked;

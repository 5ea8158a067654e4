/** Ammonia: pure, with water, and with water and a hydroxide. */
@NullMarked
package org.resorb.fluids.nh3;

import org.jspecify.annotations.NullMarked;

/** The plugin boundary: what a working fluid tells the simulator. */
@NullMarked
package org.resorb.fluid;

import org.jspecify.annotations.NullMarked;

/** Fits property models to measured data, and writes the result as a fluid file. */
@NullMarked
package org.resorb.fit;

import org.jspecify.annotations.NullMarked;

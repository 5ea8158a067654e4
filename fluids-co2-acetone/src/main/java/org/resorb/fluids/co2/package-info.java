/** Pure carbon dioxide. */
@NullMarked
package org.resorb.fluids.co2;

import org.jspecify.annotations.NullMarked;

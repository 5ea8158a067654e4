/** Carbon dioxide with acetone, by three cubic equations of state. */
@NullMarked
package org.resorb.fluids.acetone;

import org.jspecify.annotations.NullMarked;

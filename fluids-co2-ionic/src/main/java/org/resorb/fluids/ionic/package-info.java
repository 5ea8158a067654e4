/** Carbon dioxide in ionic liquids: Henry's law with a Margules term under Peng-Robinson gas. */
@NullMarked
package org.resorb.fluids.ionic;

import org.jspecify.annotations.NullMarked;

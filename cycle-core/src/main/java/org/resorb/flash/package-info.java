/** Phase equilibrium for any property provider. */
@NullMarked
package org.resorb.flash;

import org.jspecify.annotations.NullMarked;

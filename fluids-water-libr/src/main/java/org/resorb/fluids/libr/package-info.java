/** Water with lithium bromide, alone or with further lithium salts. */
@NullMarked
package org.resorb.fluids.libr;

import org.jspecify.annotations.NullMarked;

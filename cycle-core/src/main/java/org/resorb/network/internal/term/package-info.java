/** The expression trees in which equations are written. */
@NullMarked
package org.resorb.network.internal.term;

import org.jspecify.annotations.NullMarked;

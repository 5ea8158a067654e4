/** The errors and notices that every layer shares. */
@NullMarked
package org.resorb;

import org.jspecify.annotations.NullMarked;

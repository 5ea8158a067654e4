/** The built-in types of component. */
@NullMarked
package org.resorb.network.internal.parts;

import org.jspecify.annotations.NullMarked;

/** Cubic equations of state, composed of a form, alpha functions, volume shifts and interaction parameters. */
@NullMarked
package org.resorb.model.cubic;

import org.jspecify.annotations.NullMarked;

/** The one flash behind {@link org.resorb.flash.Flash}. It works per kilogram and in mass fractions. */
@NullMarked
package org.resorb.flash.internal;

import org.jspecify.annotations.NullMarked;

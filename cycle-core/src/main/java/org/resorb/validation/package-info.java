/** How well a property model meets its data, and whether it keeps the contract of a provider. */
@NullMarked
package org.resorb.validation;

import org.jspecify.annotations.NullMarked;

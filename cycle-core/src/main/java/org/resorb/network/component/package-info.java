/** What a plugin needs to add a type of component. */
@NullMarked
package org.resorb.network.component;

import org.jspecify.annotations.NullMarked;

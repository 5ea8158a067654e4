/** Finds working fluids on the class path and in plugin jars. */
@NullMarked
package org.resorb.plugin;

import org.jspecify.annotations.NullMarked;

/** Parts that property models share. */
@NullMarked
package org.resorb.model;

import org.jspecify.annotations.NullMarked;

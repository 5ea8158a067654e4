/** Units at the edges; everything inside is SI. */
@NullMarked
package org.resorb.units;

import org.jspecify.annotations.NullMarked;

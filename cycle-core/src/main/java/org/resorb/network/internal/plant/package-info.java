/** Turns a network and a fluid into equations. */
@NullMarked
package org.resorb.network.internal.plant;

import org.jspecify.annotations.NullMarked;

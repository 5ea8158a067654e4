/** The single-phase fluids of external streams: water, air and glycol brines. */
@NullMarked
package org.resorb.network.internal.secondary;

import org.jspecify.annotations.NullMarked;

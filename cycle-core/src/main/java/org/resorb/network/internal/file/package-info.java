/** Reads and writes network files. */
@NullMarked
package org.resorb.network.internal.file;

import org.jspecify.annotations.NullMarked;

/** Machines as graphs of components, and the files that describe them. */
@NullMarked
package org.resorb.network;

import org.jspecify.annotations.NullMarked;

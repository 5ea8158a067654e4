/** The contents of a fluid file as values, shared by the reader and by the fit that writes one. */
@NullMarked
package org.resorb.fluidfile.internal;

import org.jspecify.annotations.NullMarked;

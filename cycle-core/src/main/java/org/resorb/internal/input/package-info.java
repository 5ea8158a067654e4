/** Reads text, YAML and tables as people really write them. No part of the public API. */
@NullMarked
package org.resorb.internal.input;

import org.jspecify.annotations.NullMarked;

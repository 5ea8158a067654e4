/** The {@code fit} command. */
@NullMarked
package org.resorb.cli.fit;

import org.jspecify.annotations.NullMarked;

/** The resorb command and its subcommands. */
@NullMarked
package org.resorb.cli;

import org.jspecify.annotations.NullMarked;

/** Options and arguments that several commands share. */
@NullMarked
package org.resorb.cli.options;

import org.jspecify.annotations.NullMarked;

/** The {@code validate} command: models against their data, and against the provider contract. */
@NullMarked
package org.resorb.cli.validate;

import org.jspecify.annotations.NullMarked;

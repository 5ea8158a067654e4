/** Results as tables, JSON and CSV. */
@NullMarked
package org.resorb.cli.output;

import org.jspecify.annotations.NullMarked;

/** The self-contained HTML pages of {@code --report}, and the pictures of {@code --chart}. */
@NullMarked
package org.resorb.cli.report;

import org.jspecify.annotations.NullMarked;

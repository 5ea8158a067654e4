/** The props command: states of a fluid. */
@NullMarked
package org.resorb.cli.props;

import org.jspecify.annotations.NullMarked;

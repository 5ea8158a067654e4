/** The diagrams of fluids, cycles, studies and fits, and the command that writes them. */
@NullMarked
package org.resorb.cli.diagram;

import org.jspecify.annotations.NullMarked;

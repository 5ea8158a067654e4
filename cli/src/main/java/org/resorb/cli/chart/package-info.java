/** Charts as data, and their rendering as SVG and PNG. Nothing here knows about fluids or cycles. */
@NullMarked
package org.resorb.cli.chart;

import org.jspecify.annotations.NullMarked;

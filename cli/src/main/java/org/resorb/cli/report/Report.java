package org.resorb.cli.report;

import java.util.List;
import org.resorb.cli.chart.Drawing;
import org.resorb.fluid.FluidInfo;
import org.resorb.network.Network;

/** What one kind of result shows. */
interface Report {
    /** The one picture that says most. */
    Drawing chart();

    /** The page, up to its sources. */
    Page page();

    List<FluidInfo> fluids();

    List<Network> networks();
}

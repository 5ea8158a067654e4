package org.resorb.solver;

import java.util.List;
import org.resorb.fluid.FluidInfo;
import org.resorb.network.Network;

/** The outcome of one run: a solution, or the reason why there is none. */
public sealed interface Result permits Solution, Failure {

    Network network();

    FluidInfo fluid();

    /** Every parameter that has a value in this run, defaults included. */
    List<Figure> parameters();

    Status status();
}

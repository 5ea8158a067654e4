package org.resorb.cli.options;

import java.util.List;
import org.resorb.solver.Simulator;
import org.resorb.study.Optimizer;
import org.resorb.study.Optimum;

/** A network with its fluid, as a command line names them. */
public record Machine(Simulator simulator) {

    /** One run with these {@code name=value} arguments, at the best values of the parameters left to be chosen. */
    public Optimum solve(List<String> arguments) {
        return Optimizer.of(simulator)
                .run(Settings.of(simulator.network(), simulator.provider().info())
                        .singles(arguments));
    }
}

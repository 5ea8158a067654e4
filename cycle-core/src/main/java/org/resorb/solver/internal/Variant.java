package org.resorb.solver.internal;

import org.jspecify.annotations.Nullable;
import org.resorb.network.internal.file.Definition;
import org.resorb.network.internal.plant.Plant;

/** The form that a network takes for one fluid and one set of given parameters. */
final class Variant {
    final Definition definition;
    final Plant plant;
    private volatile @Nullable Program program;

    Variant(Definition definition, Plant plant) {
        this.definition = definition;
        this.plant = plant;
    }

    /** Compiled on first use: a form whose parameters are still to be chosen has too few specifications. */
    Program program() {
        Program compiled = program;
        if (compiled == null) {
            compiled = Program.of(plant, Program.tape(plant));
            program = compiled;
        }
        return compiled;
    }
}

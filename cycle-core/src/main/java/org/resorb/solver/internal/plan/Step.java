package org.resorb.solver.internal.plan;

import org.resorb.solver.internal.tape.Frame;

/** Finds some unknowns from those found before, or throws the reason why it cannot. Immutable. */
public interface Step {
    void run(Frame frame);

    /** The steps one after another. */
    static Step all(Step... steps) {
        return frame -> {
            for (Step step : steps) {
                step.run(frame);
            }
        };
    }
}

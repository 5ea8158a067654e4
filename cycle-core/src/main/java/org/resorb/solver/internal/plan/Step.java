package org.resorb.solver.internal.plan;

import java.util.List;
import java.util.Optional;
import org.resorb.solver.internal.tape.Frame;
import org.resorb.solver.internal.tape.Tape;

/** Finds some unknowns from those found before, or throws the reason why it cannot. Immutable. */
public interface Step {
    void run(Frame frame);

    /** The step that solves a block without iterating, if there is one. */
    static Optional<Step> direct(Tape tape, Structure.Block block) {
        if (block.rows().size() == 1) {
            Optional<Step> isolated =
                    Isolation.of(tape, block.rows().get(0), block.unknowns().nextSetBit(0));
            if (isolated.isPresent()) {
                return isolated;
            }
        }
        Degrees degrees = new Degrees(tape, block.unknowns());
        return block.rows().stream().allMatch(row -> degrees.isLinear(row.residual()))
                ? Optional.of(new LinearStep(tape, block))
                : Optional.empty();
    }

    /** The steps one after another. */
    static Step all(List<Step> inOrder) {
        Step[] steps = inOrder.toArray(new Step[0]);
        return frame -> {
            for (Step step : steps) {
                step.run(frame);
            }
        };
    }
}

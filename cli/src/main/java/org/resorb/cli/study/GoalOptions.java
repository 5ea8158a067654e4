package org.resorb.cli.study;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resorb.InputException;
import org.resorb.solver.Simulator;
import org.resorb.study.Constraint;
import org.resorb.study.Optimizer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a search is to achieve, and within which limits. */
final class GoalOptions {

    @Option(names = "--maximize", paramLabel = "RESULT", description = "The result to make largest; cop by default.")
    private @Nullable String largest;

    @Option(names = "--minimize", paramLabel = "RESULT", description = "The result to make smallest instead.")
    private @Nullable String smallest;

    @Mixin
    private final LimitOptions limits;

    @Inject
    GoalOptions(LimitOptions limits) {
        this.limits = limits;
    }

    /** The result that the options name as the goal, if they name one. */
    Optional<Output> objective(Outputs outputs) {
        if (largest != null && smallest != null) {
            throw new InputException("give --maximize or --minimize, not both; limit the other result with --at-most"
                    + " or --at-least");
        }
        return Optional.ofNullable(largest != null ? largest : smallest).map(outputs::number);
    }

    /** The search of a study of one case. */
    Optimizer optimizer(Simulator simulator, Arguments arguments) {
        Optimizer plain = arguments.optimizer(simulator);
        return applyTo(
                plain,
                Outputs.of(
                        List.of(simulator),
                        () -> Stream.of(plain.run(arguments.nominal()).result())));
    }

    Optimizer applyTo(Optimizer plain, Outputs outputs) {
        double sign = smallest == null ? 1 : -1;
        Optimizer optimizer = objective(outputs)
                .map(output -> plain.maximizing(solution -> sign * output.si(solution)))
                .orElse(plain);
        for (Constraint constraint : limits.constraints(outputs)) {
            optimizer = optimizer.subjectTo(constraint);
        }
        return optimizer;
    }
}

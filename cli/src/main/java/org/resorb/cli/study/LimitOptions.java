package org.resorb.cli.study;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.resorb.InputException;
import org.resorb.study.Constraint;
import picocli.CommandLine.Option;

/** {@code --at-most} and {@code --at-least}. */
final class LimitOptions {

    @Option(
            names = "--at-most",
            paramLabel = "RESULT=VALUE",
            description = "An upper limit on a result, such as t_discharge=120C. May be repeated.")
    private List<String> upper = new ArrayList<>();

    @Option(
            names = "--at-least",
            paramLabel = "RESULT=VALUE",
            description = "A lower limit on a result, such as crystallisation_margin=5K. May be repeated.")
    private List<String> lower = new ArrayList<>();

    @Inject
    LimitOptions() {}

    List<Constraint> constraints(Outputs outputs) {
        List<Constraint> constraints = new ArrayList<>();
        upper.forEach(text -> constraints.add(constraint(text, true, outputs)));
        lower.forEach(text -> constraints.add(constraint(text, false, outputs)));
        return constraints;
    }

    private static Constraint constraint(String text, boolean isUpper, Outputs outputs) {
        String option = (isUpper ? "--at-most " : "--at-least ") + text;
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw new InputException(option + ": write RESULT=VALUE, as in t_discharge=120C");
        }
        try {
            Output output = outputs.number(parts[0]);
            return new Constraint(
                    output.path(),
                    output.quantity(),
                    output::si,
                    isUpper,
                    output.quantity().parse(parts[1]));
        } catch (InputException e) {
            throw new InputException(option + ": " + e.getMessage());
        }
    }
}

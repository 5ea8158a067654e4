package org.resorb.validation;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of one of the {@link Contract}'s checks.
 *
 * @param name a stable kebab-case name
 * @param cases how many were examined
 * @param failed how many of them missed by more than the tolerance, or gave no answer
 * @param worst the largest relative miss among those that gave an answer
 * @param reason the model's own, where it declares the tolerance
 * @param failures the first few, each with its exact inputs in SI units
 */
public record Check(
        String name,
        int cases,
        int failed,
        double worst,
        double tolerance,
        Optional<String> reason,
        List<String> failures) {

    public Check {
        failures = List.copyOf(failures);
    }

    public boolean passed() {
        return failed == 0;
    }
}

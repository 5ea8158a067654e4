package org.resorb.fluid;

import java.util.Map;

/**
 * A parameter of a property model that an uncertainty study may vary.
 *
 * @param standardError one standard deviation, in the parameter's own unit
 * @param description its meaning, its unit, and where the error comes from
 * @param correlations the correlation coefficient of its error with that of other parameters, by their names
 */
public record ModelParameter(
        String name, double value, double standardError, String description, Map<String, Double> correlations) {

    public ModelParameter {
        correlations = Map.copyOf(correlations);
    }

    /** A parameter whose error is independent of the others'. */
    public ModelParameter(String name, double value, double standardError, String description) {
        this(name, value, standardError, description, Map.of());
    }
}

package org.resorb.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.resorb.fluid.ModelParameter;

/**
 * A model that is ready to be fitted.
 *
 * @param starts values of the unknowns; the most promising set is followed
 * @param held the parameters that keep their value
 * @param fewestIsotherms that determine the unknowns
 */
record Candidate(
        String name,
        List<Unknown> unknowns,
        List<double[]> starts,
        List<ModelParameter> held,
        int fewestIsotherms,
        Predictor predictor) {

    /**
     * A parameter to fit.
     *
     * @param scale a change that moves the model's values by something like their own size
     */
    record Unknown(String name, String description, double scale) {}

    /** The model. */
    interface Predictor {
        /** Its value at each point, given every parameter by name; NaN where it has no such state. */
        double[] at(Map<String, Double> parameters, List<Observation> points);
    }

    /**
     * Divides a model's parameters into the fitted and the held.
     *
     * @param starts the value of every parameter that is not zero; held ones are the same in all
     */
    static Candidate of(
            String name,
            List<Unknown> parameters,
            Collection<String> fitted,
            List<Map<String, Double>> starts,
            int fewestIsotherms,
            Predictor predictor) {
        List<Unknown> unknowns =
                parameters.stream().filter(it -> fitted.contains(it.name())).toList();
        List<ModelParameter> held = new ArrayList<>();
        for (Unknown parameter : parameters) {
            Double value = starts.get(0).get(parameter.name());
            if (value != null && !unknowns.contains(parameter)) {
                held.add(new ModelParameter(parameter.name(), value, 0, parameter.description()));
            }
        }
        List<double[]> vectors = starts.stream()
                .map(start -> unknowns.stream()
                        .map(unknown -> start.getOrDefault(unknown.name(), 0.0))
                        .toList())
                .distinct()
                .map(start -> start.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
        return new Candidate(name, unknowns, vectors, held, fewestIsotherms, predictor);
    }

    /** Every parameter by name, with these values of the unknowns. */
    Map<String, Double> named(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j = 0; j < values.length; j++) {
            named.put(unknowns.get(j).name(), values[j]);
        }
        held.forEach(parameter -> named.put(parameter.name(), parameter.value()));
        return named;
    }

    double[] predict(double[] values, List<Observation> points) {
        return predictor.at(named(values), points);
    }
}

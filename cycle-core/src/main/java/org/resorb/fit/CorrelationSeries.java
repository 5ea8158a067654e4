package org.resorb.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.resorb.fit.Candidate.Unknown;
import org.resorb.units.Quantity;

/** Sets up the fits of a {@link Correlation}. */
final class CorrelationSeries {

    private static final double MPA = 1e6;

    /** Data that span less than this say nothing of the effect of pressure. */
    private static final double LEAST_SPAN = 10e5;

    private CorrelationSeries() {}

    /** One series for each composition. */
    static List<Series> of(Correlation form, List<Observation> points, Choices choices) {
        List<Series> series = new ArrayList<>();
        Series.divide(points)
                .forEach((name, own) -> series.add(new Series(
                        name,
                        own,
                        candidates(form, own, choices),
                        Set.of(),
                        false,
                        estimate -> estimate.toFit(
                                name, List.of(form.equation + "; T in K, p in MPa"), Optional.empty()))));
        return series;
    }

    /** The reference pressure is part of the form, so several compete unless it is set. */
    private static List<Candidate> candidates(Correlation form, List<Observation> points, Choices choices) {
        double[] pressures = points.stream()
                .mapToDouble(CorrelationSeries::pressure)
                .sorted()
                .toArray();
        double highest = pressures[pressures.length - 1];
        boolean hasPressures = highest - pressures[0] >= LEAST_SPAN;
        List<Double> references = choices.value(Correlation.REFERENCE, Quantity.PRESSURE)
                .map(List::of)
                .orElse(
                        hasPressures
                                ? List.of(pressures[0], pressures[pressures.length / 2], highest)
                                : List.of(highest));
        int isotherms = Isotherms.of(points).size();
        List<String> names = form.parameters().stream().map(Unknown::name).toList();
        List<String> usual = form.usual(isotherms, hasPressures);
        List<String> fitted = choices.fitted(names, usual);
        List<Unknown> parameters = new ArrayList<>(form.parameters());
        parameters.add(new Unknown(Correlation.REFERENCE, "in MPa", 1));
        List<Candidate> candidates = new ArrayList<>();
        for (double reference : references) {
            List<Map<String, Double>> starts = new ArrayList<>();
            for (double stiffness : new double[] {50, 250}) {
                Map<String, Double> start = new LinkedHashMap<>(form.start(points, stiffness));
                start.keySet().retainAll(fitted);
                start.putAll(choices.values(names));
                start.put(Correlation.REFERENCE, reference / MPA);
                starts.add(start);
            }
            candidates.add(Candidate.of(
                    form.key, parameters, fitted, starts, Math.min(3, isotherms), (values, at) -> at.stream()
                            .mapToDouble(point ->
                                    form.at(name -> values.getOrDefault(name, 0.0), point.t(), pressure(point) / MPA))
                            .toArray()));
        }
        return candidates;
    }

    private static double pressure(Observation point) {
        return Double.isNaN(point.p()) ? Observation.ATMOSPHERE : point.p();
    }
}

package org.resorb.fit;

import java.util.ArrayList;
import java.util.List;
import org.resorb.fluid.Interval;
import org.resorb.fluidfile.internal.ModelType;

/** What the points of a pair can determine. */
record Coverage(List<Observation> points) {

    /** K; data that span less show no slope. */
    private static final double LEAST_SPAN = 4;

    List<Observation> equilibria() {
        return points.stream().filter(Observation::isEquilibrium).toList();
    }

    /** Whether the data show how the mixture changes with temperature. */
    boolean showsHeat() {
        return spansTemperatures(equilibria())
                || !Observation.of(Measured.EXCESS_ENTHALPY, points).isEmpty();
    }

    /** The parameters, of any model, that the points bear on. */
    List<String> parameters(ModelType type, Choices choices) {
        List<String> names = new ArrayList<>();
        if (!equilibria().isEmpty()) {
            names.addAll(List.of("ln_henry", "margules", "a12", "a21", "k12"));
        }
        if (showsHeat()) {
            names.addAll(List.of(PairModel.HEAT_OF_SOLUTION, "b12", "b21", "k12_t"));
        }
        List<Observation> densities = Observation.of(Measured.DENSITY, points);
        if (!densities.isEmpty()) {
            names.addAll(List.of("density", "shift2"));
            Interval x = Observation.span(densities, Observation::x);
            boolean knowsPure =
                    choices.text(type.isCubic() ? "shift2" : "density").isPresent();
            names.addAll(
                    x.max() - (knowsPure ? 0 : x.min()) > 0.02
                            ? List.of(PairModel.PARTIAL_VOLUME, "shift1")
                            : List.of());
            names.addAll(spansTemperatures(densities) ? List.of("expansivity") : List.of());
        }
        List<Observation> capacities = Observation.of(Measured.HEAT_CAPACITY, points);
        names.addAll(capacities.isEmpty() ? List.of() : List.of("cp"));
        names.addAll(spansTemperatures(capacities) ? List.of("cp_slope") : List.of());
        return names;
    }

    private static boolean spansTemperatures(List<Observation> points) {
        Interval t = Observation.span(points, Observation::t);
        return t.max() - t.min() >= LEAST_SPAN;
    }
}

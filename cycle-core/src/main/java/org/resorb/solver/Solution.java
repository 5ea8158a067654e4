package org.resorb.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.resorb.Warning;
import org.resorb.fluid.FluidInfo;
import org.resorb.network.Network;
import org.resorb.units.Quantity;

/**
 * A converged and audited machine.
 *
 * @param figures those of the whole-machine {@link #FIGURES} that have a meaning for this machine
 */
public record Solution(
        Network network,
        FluidInfo fluid,
        List<Figure> parameters,
        List<Figure> figures,
        List<StreamResult> streams,
        List<ComponentResult> components,
        List<Warning> warnings)
        implements Result {

    /** The names of the whole-machine results, with their quantities. Fractions are those of the refrigerant. */
    public static final Map<String, Quantity> FIGURES = figureKinds();

    private static Map<String, Quantity> figureKinds() {
        Map<String, Quantity> kinds = new LinkedHashMap<>();
        for (String name : List.of("cop", "cop_heating", "cop_total", "cop_limit", "exergy_efficiency")) {
            kinds.put(name, Quantity.DIMENSIONLESS);
        }
        for (String name : List.of("exergy_destroyed", "cooling", "heating", "driving_heat", "power")) {
            kinds.put(name, Quantity.POWER);
        }
        kinds.put("p_lowest", Quantity.PRESSURE);
        kinds.put("p_highest", Quantity.PRESSURE);
        for (String name : List.of("circulation_ratio", "w_rich", "w_poor")) {
            kinds.put(name, Quantity.DIMENSIONLESS);
        }
        kinds.put("volumetric_capacity", Quantity.VOLUMETRIC_CAPACITY);
        kinds.put("t_discharge", Quantity.TEMPERATURE);
        kinds.put("solid_margin", Quantity.TEMPERATURE_DIFFERENCE);
        kinds.put("crystallisation_margin", Quantity.TEMPERATURE_DIFFERENCE);
        return Collections.unmodifiableMap(kinds);
    }

    @Override
    public Status status() {
        return Status.OK;
    }

    /** A whole-machine result in SI, by name. */
    public OptionalDouble figure(String name) {
        return Figure.find(figures, name);
    }

    /** The useful heat over what drives the machine. Throws for a network in which nothing does. */
    public double cop() {
        return figure("cop").orElseThrow();
    }

    public StreamResult stream(String name) {
        return streams.stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
    }

    public ComponentResult component(String name) {
        return components.stream()
                .filter(c -> c.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}

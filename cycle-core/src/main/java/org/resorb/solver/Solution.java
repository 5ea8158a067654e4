package org.resorb.solver;

import java.util.List;
import java.util.OptionalDouble;
import org.resorb.Warning;
import org.resorb.fluid.FluidInfo;
import org.resorb.network.Network;

/**
 * A converged and audited machine.
 *
 * @param figures whole-machine results, each where it has a meaning: {@code cop}, {@code cop_heating},
 *     {@code cop_limit}, {@code exergy_efficiency}, {@code exergy_destroyed}, {@code circulation_ratio},
 *     {@code cooling}, {@code heating}, {@code driving_heat}, {@code power}, {@code p_lowest}, {@code p_highest},
 *     {@code w_rich}, {@code w_poor} (of refrigerant), {@code volumetric_capacity}, {@code t_discharge} and
 *     {@code solid_margin}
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

package org.resorb.validation;

import java.util.List;
import java.util.stream.IntStream;
import org.resorb.flash.State;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;

/** One phase of a model at a temperature, pressure and mole fractions, seen through the provider alone. */
record PhasePoint(PropertyProvider provider, Phase phase, double t, double p, double[] x) {

    /** The phases of a state, the liquid first. */
    static List<PhasePoint> of(PropertyProvider provider, State state) {
        State liquid = state.liquid();
        State vapour = state.vapour();
        if (liquid != null && vapour != null) {
            return List.of(
                    of(provider, Phase.LIQUID, state, liquid.w()), of(provider, Phase.VAPOUR, state, vapour.w()));
        }
        return List.of(of(provider, state.q() < 1 ? Phase.LIQUID : Phase.VAPOUR, state, state.w()));
    }

    private static PhasePoint of(PropertyProvider provider, Phase phase, State state, double[] w) {
        return new PhasePoint(
                provider, phase, state.t(), state.p(), provider.info().moleFractions(w));
    }

    PhaseProperties properties() {
        return provider.properties(phase, t, p, x);
    }

    PhasePoint at(double otherT, double otherP) {
        return new PhasePoint(provider, phase, otherT, otherP, x);
    }

    PhasePoint with(Phase otherPhase, double[] otherX) {
        return new PhasePoint(provider, otherPhase, t, p, otherX);
    }

    /** A share of the way to another composition. */
    PhasePoint towards(double[] target, double share) {
        double[] moved = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            moved[i] = x[i] + share * (target[i] - x[i]);
        }
        return with(phase, moved);
    }

    /** The mole fractions of one substance alone. */
    double[] pure(int substance) {
        double[] pure = new double[x.length];
        pure[substance] = 1;
        return pure;
    }

    double rt() {
        return PropertyProvider.GAS_CONSTANT * t;
    }

    boolean isVolatile(int substance) {
        return provider.info().substances().get(substance).isVolatile();
    }

    /** Whether the model claims to describe a phase of this composition here. */
    boolean isDescribed() {
        FluidInfo info = provider.info();
        double[] w = info.massFractions(x);
        return IntStream.range(0, x.length)
                        .allMatch(i -> phase == Phase.LIQUID
                                ? info.range().liquidMassFractions().get(i).contains(w[i])
                                : isVolatile(i) || x[i] == 0)
                && provider.refusal(phase, t, p, x).isEmpty();
    }

    /** No data can exist for a liquid below its solid limit, so no identity is asked of it. */
    boolean isSolid() {
        return phase == Phase.LIQUID
                && provider.solidLimit(x)
                        .filter(limit -> t < limit.temperature())
                        .isPresent();
    }
}

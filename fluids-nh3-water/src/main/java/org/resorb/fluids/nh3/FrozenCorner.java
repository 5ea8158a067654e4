package org.resorb.fluids.nh3;

import static org.resorb.fluid.PhaseDerivatives.H;
import static org.resorb.fluid.PhaseDerivatives.LN_PHI;
import static org.resorb.fluid.PhaseDerivatives.S;
import static org.resorb.fluid.PhaseDerivatives.V;

import java.util.Locale;
import java.util.Optional;
import org.resorb.fluid.Isotherm;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;

/**
 * The cold, water-rich corner of the range, well below the freezing line, where the reference equation has no liquid.
 * Such a liquid is refused as an answer; so that an iteration can pass through, it is continued from the corner's edge
 * with constant heat capacity, volume and heats of evaporation.
 */
record FrozenCorner(Isotherm equation, double t) implements Isotherm {

    /** The edge for pure water, in K. */
    static final double WARMEST = 240;

    private static final double STEP = 1e-4;

    private static double edge(double x) {
        return WARMEST - 520 * x * x;
    }

    /** The reason, if this phase with an ammonia mole fraction of x lies in the corner. */
    static Optional<String> refusal(Phase phase, double t, double x) {
        if (phase == Phase.VAPOUR || t >= edge(x)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the liquid (x_NH3 = %.3f) freezes at %.1f °C, and the model has it supercooled only down to %.1f °C,"
                        + " not at %.1f °C",
                x,
                FreezingLine.at(x).temperature() - 273.15,
                edge(x) - 273.15,
                t - 273.15));
    }

    @Override
    public PhaseDerivatives derivatives(Phase phase, double p, double[] x) {
        if (t >= edge(x[0])) {
            return equation.derivatives(phase, p, x);
        }
        if (phase == Phase.VAPOUR) {
            PhaseDerivatives vapour = equation.derivatives(phase, p, x);
            if (vapour.phase() == phase && !Double.isNaN(vapour.value(V))) {
                return vapour;
            }
        }
        PhaseDerivatives liquid = continued(p, x[0]);
        PhaseDerivatives richer = continued(p, x[0] + STEP);
        for (int row = 0; row < LN_PHI + 2; row++) {
            liquid.setByFraction(row, 0, (richer.value(row) - liquid.value(row)) / STEP);
        }
        return liquid;
    }

    private PhaseDerivatives continued(double p, double x) {
        double edge = edge(x);
        PhaseDerivatives from =
                TillnerRothFriend.EQUATION.isotherm(edge).derivatives(Phase.LIQUID, p, new double[] {x, 1 - x});
        double cp = from.byT(H);
        double ratio = edge / t;
        PhaseDerivatives liquid = new PhaseDerivatives(Phase.LIQUID, 2);
        liquid.set(H, from.value(H) + cp * (t - edge), cp, from.byP(H));
        liquid.set(S, from.value(S) - cp * Math.log(ratio), cp / t, from.byP(S));
        liquid.set(V, from.value(V), 0, from.byP(V));
        for (int row = LN_PHI; row < LN_PHI + 2; row++) {
            double slope = from.byT(row);
            liquid.set(row, from.value(row) + slope * edge * (1 - ratio), slope * ratio * ratio, from.byP(row));
        }
        return liquid;
    }
}

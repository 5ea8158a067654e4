package org.resorb.validation;

import java.util.List;
import java.util.Optional;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.fluid.Range;
import org.resorb.fluid.SolidLimit;
import org.resorb.fluid.Substance;

/** An exactly consistent pair, simple enough to solve by hand: a regular solution under an ideal gas. */
class RegularSolution implements PropertyProvider {

    static final double CP = 80;
    static final double VOLUME = 1e-5;
    static final double MIXING = -2000;

    private static final double[] LATENT_HEAT = {20e3, 30e3};
    private static final double[] BOILING_POINT = {300, 350};

    @Override
    public FluidInfo info() {
        return new FluidInfo(
                "regular",
                "test",
                true,
                "",
                List.of(new Substance("A", 0.04, true), new Substance("B", 0.04, true)),
                new Range(new Interval(270, 400), new Interval(1e3, 1e6), List.of(Interval.UNIT, Interval.UNIT)),
                List.of());
    }

    @Override
    public PhaseProperties properties(Phase phase, double t, double p, double[] x) {
        double rt = GAS_CONSTANT * t;
        double h = CP * t;
        double s = CP * Math.log(t) + mixingEntropy(x);
        double[] lnPhi = new double[2];
        if (phase == Phase.VAPOUR) {
            return new PhaseProperties(phase, h, s - GAS_CONSTANT * Math.log(p / 1e5), rt / p, lnPhi);
        }
        double work = VOLUME * (p - 1e5);
        for (int i = 0; i < 2; i++) {
            h -= x[i] * LATENT_HEAT[i];
            s -= x[i] * LATENT_HEAT[i] / BOILING_POINT[i];
            double g = LATENT_HEAT[i] * (t / BOILING_POINT[i] - 1) + work + MIXING * x[1 - i] * x[1 - i];
            lnPhi[i] = g / rt - Math.log(p / 1e5);
        }
        return new PhaseProperties(phase, h + work + MIXING * x[0] * x[1], s, VOLUME, lnPhi);
    }

    @Override
    public Optional<SolidLimit> solidLimit(double[] x) {
        return Optional.of(new SolidLimit(250, SolidLimit.Kind.FREEZING, "B"));
    }

    static double mixingEntropy(double[] x) {
        return x[0] > 0 && x[1] > 0 ? -GAS_CONSTANT * (x[0] * Math.log(x[0]) + x[1] * Math.log(x[1])) : 0;
    }
}

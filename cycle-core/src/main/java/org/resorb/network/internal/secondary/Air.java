package org.resorb.network.internal.secondary;

import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Phase;
import org.resorb.fluid.Substance;

/** Dry air as an ideal gas. */
record Air(FluidInfo info, HeatCapacity heatCapacity) implements SecondaryFluid {

    private static final double MOLAR_MASS = 0.02896546;

    /** The polynomial is within 0.05 % of the ideal-gas heat capacity of the source. */
    static Air dry() {
        return new Air(
                SecondaryFluid.describe(
                        new Substance("air", MOLAR_MASS, true),
                        "Dry air as an ideal gas",
                        new Interval(200, 800),
                        new Interval(1e3, 2e6),
                        "E. W. Lemmon et al., J. Phys. Chem. Ref. Data 29 (2000) 331-385"),
                new HeatCapacity(HeatCapacity.ZERO_CELSIUS, 1003.45, 3.36564e-2, 3.54251e-4, 1.18996e-7, -5.03141e-10));
    }

    @Override
    public Phase phase() {
        return Phase.VAPOUR;
    }

    @Override
    public double v(double t, double p) {
        return gasConstant() * t / p;
    }

    @Override
    public double vByT(double t, double p) {
        return gasConstant() / p;
    }

    @Override
    public double vByP(double t, double p) {
        return -v(t, p) / p;
    }

    @Override
    public double hByP() {
        return 0;
    }

    @Override
    public double gasConstant() {
        return GAS_CONSTANT / MOLAR_MASS;
    }
}

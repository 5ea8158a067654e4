package org.resorb.fluids.libr;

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

/** Steam over an incompressible solution of a salt, or of salts in a fixed ratio. */
abstract class SaltSolution implements PropertyProvider {

    static final Substance WATER = new Substance("H2O", SaturatedWater.MOLAR_MASS, true);
    static final String STEAM_SOURCE = "W. Wagner et al., J. Eng. Gas Turbines Power 122 (2000) 150-182 (IAPWS-IF97)";

    private final FluidInfo info;
    private final SolidLine solidLine;
    private final double maxSalt;

    /** Beyond the mole fraction {@code maxSalt}, a little outside the range, the correlations are not evaluated. */
    SaltSolution(FluidInfo info, SolidLine solidLine, double maxSalt) {
        this.info = info;
        this.solidLine = solidLine;
        this.maxSalt = maxSalt;
    }

    /** It reaches down over supercooled water, so that a cycle can be solved and then refused because it freezes. */
    static Range range(double maxTemperature, double maxSaltMassFraction) {
        return new Range(
                new Interval(235, maxTemperature),
                new Interval(1, 5e6),
                List.of(new Interval(1 - maxSaltMassFraction, 1), new Interval(0, maxSaltMassFraction)));
    }

    /** The liquid at its own vapour pressure, for a mole fraction of salt. */
    abstract SaturatedLiquid saturated(double t, double salt);

    @Override
    public final FluidInfo info() {
        return info;
    }

    @Override
    public final PhaseProperties properties(Phase phase, double t, double p, double[] x) {
        if (phase == Phase.VAPOUR) {
            return Steam.properties(t, p);
        }
        double salt = Math.min(x[1], maxSalt);
        return saturated(t, salt).compressed(t, p, 1 - salt);
    }

    @Override
    public final Optional<SolidLimit> solidLimit(double[] x) {
        return Optional.of(solidLine.at(saltMassFraction(x)));
    }

    final double saltMassFraction(double[] x) {
        return x[1] * info.substances().get(1).molarMass() / info.molarMass(x);
    }
}

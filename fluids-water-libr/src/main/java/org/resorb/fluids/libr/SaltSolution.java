package org.resorb.fluids.libr;

import java.util.List;
import java.util.Optional;
import org.resorb.Warning;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Isotherm;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.fluid.Range;
import org.resorb.fluid.SolidLimit;
import org.resorb.fluid.Substance;

/** IF97 water and steam with an incompressible solution of a salt, or of salts in a fixed ratio. */
abstract class SaltSolution implements PropertyProvider {

    static final Substance WATER = new Substance("H2O", SaturatedWater.MOLAR_MASS, true);
    static final String STEAM_SOURCE = "W. Wagner et al., J. Eng. Gas Turbines Power 122 (2000) 150-182 (IAPWS-IF97)";
    static final String SALAVERA = "D. Salavera Muñoz, doctoral thesis, Universitat Rovira i Virgili (2005)";

    /** The mole fraction of salt, 4.6 % of LiBr by mass, from which on a solution's equations hold unchanged. */
    private static final double DILUTE = 0.01;

    private static final Warning COLD =
            new Warning(Warning.EXTRAPOLATED, "water and its salt solution are extrapolated below 0 °C");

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

    /** Its vapour pressure alone, which a model may have more cheaply. */
    double lnPressure(double t, double salt) {
        return saturated(t, salt).lnPressure().value();
    }

    /** What is uncertain in a liquid above 0 °C with this mass fraction of salt. */
    abstract List<Warning> solutionWarnings(double t, double w);

    @Override
    public final FluidInfo info() {
        return info;
    }

    @Override
    public final PhaseProperties properties(Phase phase, double t, double p, double[] x) {
        return derivatives(phase, t, p, x).properties();
    }

    @Override
    public final Isotherm isotherm(double t) {
        return (phase, p, x) -> derivatives(phase, t, p, x);
    }

    private PhaseDerivatives derivatives(Phase phase, double t, double p, double[] x) {
        if (phase == Phase.VAPOUR) {
            return Steam.at(t, p);
        }
        double salt = Math.min(x[1], maxSalt);
        PhaseDerivatives solution = saturated(t, salt).compressed(t, p, salt, x[1] > maxSalt);
        if (salt < DILUTE) {
            PhaseDerivatives saltFree = salt == 0 ? solution : saturated(t, 0).compressed(t, p, 0, false);
            joinToWater(solution, salt, saltFree, Water.at(t, p));
        }
        return solution;
    }

    /**
     * The water within a solution's equations is not quite IF97's. The difference is added in full to salt-free liquid
     * and fades out smoothly, so that the condensate is IF97 water and no property jumps with a trace of salt.
     */
    private static void joinToWater(
            PhaseDerivatives solution, double salt, PhaseDerivatives saltFree, PhaseDerivatives water) {
        double left = 1 - salt / DILUTE;
        double share = left * left * left;
        for (int row = PhaseDerivatives.H; row <= PhaseDerivatives.LN_PHI; row++) {
            double gap = water.value(row) - saltFree.value(row);
            solution.set(
                    row,
                    solution.value(row) + share * gap,
                    solution.byT(row) + share * (water.byT(row) - saltFree.byT(row)),
                    solution.byP(row) + share * (water.byP(row) - saltFree.byP(row)));
            solution.setByFraction(row, 1, solution.byFraction(row, 1) - 3 * left * left / DILUTE * gap);
        }
    }

    @Override
    public final Optional<double[]> lnVolatilities(double t, double[] x) {
        double salt = Math.min(x[1], maxSalt);
        double ln = salt == 0 ? Math.log(Water.vapourPressure(t).value()) : lnPressure(t, salt) - Math.log(1 - salt);
        return Optional.of(new double[] {ln, 0});
    }

    @Override
    public final List<Warning> warnings(Phase phase, double t, double p, double[] x) {
        if (t < SaturatedWater.FREEZING_POINT) {
            return List.of(COLD);
        }
        return phase == Phase.LIQUID && x[1] > 0 ? solutionWarnings(t, saltMassFraction(x)) : List.of();
    }

    @Override
    public final Optional<SolidLimit> solidLimit(double[] x) {
        return Optional.of(solidLine.at(saltMassFraction(x)));
    }

    final Dataset dataset(String resource, Dataset.Property property, Dataset.Role role, String source) {
        return Dataset.read(SaltSolution.class, resource, info, property, role, source);
    }

    private double saltMassFraction(double[] x) {
        return x[1] * info.substances().get(1).molarMass() / info.molarMass(x);
    }
}

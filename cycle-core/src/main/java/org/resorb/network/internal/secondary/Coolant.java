package org.resorb.network.internal.secondary;

import static org.resorb.network.internal.secondary.HeatCapacity.ZERO_CELSIUS;

import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.resorb.Warning;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Phase;
import org.resorb.fluid.SolidLimit;
import org.resorb.fluid.Substance;

/** Water or a brine as an incompressible liquid. */
final class Coolant implements SecondaryFluid {

    static final double WATER_MOLAR_MASS = 0.018015268;

    /** The range goes this far below freezing, so that a network can be solved and then refused for that reason. */
    private static final double SUPERCOOLING = 40;

    private static final Interval PRESSURE = new Interval(1e3, 1e7);

    private final FluidInfo info;
    private final HeatCapacity heatCapacity;
    private final PolynomialFunction density;
    private final PolynomialFunction densityByT;
    private final SolidLimit freezing;
    private final double volume;

    /**
     * Polynomials go by rising powers of the temperature less {@code origin}.
     *
     * @param liquid from the freezing point to the highest temperature of the data
     */
    Coolant(Substance substance, String source, Interval liquid, double origin, double[] cp, double[] density) {
        Interval temperature = new Interval(liquid.min() - SUPERCOOLING, liquid.max());
        this.info = SecondaryFluid.describe(substance, "An incompressible liquid", temperature, PRESSURE, source);
        this.heatCapacity = new HeatCapacity(origin, cp);
        this.density = new PolynomialFunction(PolynomialsUtils.shift(density, -origin));
        this.densityByT = this.density.polynomialDerivative();
        this.freezing = new SolidLimit(liquid.min(), SolidLimit.Kind.FREEZING, substance.name());
        this.volume = 1 / this.density.value(ZERO_CELSIUS + 20);
    }

    /** Both polynomials are within 0.12 % of IAPWS-95 at 1 bar or, above 100 °C, at the vapour pressure. */
    static Coolant water() {
        return new Coolant(
                new Substance("water", WATER_MOLAR_MASS, false),
                "W. Wagner, A. Pruß, J. Phys. Chem. Ref. Data 31 (2002) 387-535 (IAPWS-95)",
                new Interval(ZERO_CELSIUS, ZERO_CELSIUS + 200),
                ZERO_CELSIUS,
                new double[] {4215.96, -2.39689, 5.15338e-2, -4.57915e-4, 2.18045e-6, -3.52865e-9},
                new double[] {1000.95, -7.98872e-2, -3.8653e-3, 4.37191e-6});
    }

    @Override
    public FluidInfo info() {
        return info;
    }

    @Override
    public Phase phase() {
        return Phase.LIQUID;
    }

    @Override
    public HeatCapacity heatCapacity() {
        return heatCapacity;
    }

    @Override
    public double v(double t, double p) {
        return 1 / density.value(t);
    }

    @Override
    public double vByT(double t, double p) {
        double v = v(t, p);
        return -densityByT.value(t) * v * v;
    }

    @Override
    public double vByP(double t, double p) {
        return 0;
    }

    @Override
    public double hByP() {
        return volume;
    }

    @Override
    public double gasConstant() {
        return 0;
    }

    @Override
    public Optional<SolidLimit> solidLimit(double[] x) {
        return Optional.of(freezing);
    }

    @Override
    public List<Warning> warnings(Phase phase, double t, double p, double[] x) {
        // Antoine's equation for water, which also bounds a brine's vapour pressure.
        if (Math.log(p) >= 23.1964 - 3816.44 / (t - 46.13)) {
            return List.of();
        }
        return List.of(new Warning(
                "boiling", "external " + info.id() + " is taken as liquid but could boil at its pressure; raise that"));
    }
}

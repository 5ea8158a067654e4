package org.resorb.network.internal.secondary;

import java.util.List;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.fluid.Range;
import org.resorb.fluid.Substance;

/** One substance in one phase, whose h and s are a function of temperature plus one of pressure. Per kilogram. */
interface SecondaryFluid extends PropertyProvider {

    double ATMOSPHERE = 101325;

    Phase phase();

    HeatCapacity heatCapacity();

    double v(double t, double p);

    double vByT(double t, double p);

    double vByP(double t, double p);

    /** The constant derivative of h by pressure. */
    double hByP();

    /** The factor of -ln p in s. */
    double gasConstant();

    default double hOfPressure(double p) {
        return hByP() * (p - ATMOSPHERE);
    }

    default double sOfPressure(double p) {
        return gasConstant() == 0 ? 0 : -gasConstant() * Math.log(p / ATMOSPHERE);
    }

    @Override
    default PhaseProperties properties(Phase asked, double t, double p, double[] x) {
        double molarMass = info().molarMass(x);
        return new PhaseProperties(
                phase(),
                molarMass * (heatCapacity().h(t) + hOfPressure(p)),
                molarMass * (heatCapacity().s(t) + sOfPressure(p)),
                molarMass * v(t, p),
                new double[1]);
    }

    static FluidInfo describe(Substance substance, String description, Interval t, Interval p, String source) {
        return new FluidInfo(
                substance.name(),
                "single-phase",
                true,
                description,
                List.of(substance),
                new Range(t, p, List.of(Interval.UNIT)),
                List.of(source));
    }
}

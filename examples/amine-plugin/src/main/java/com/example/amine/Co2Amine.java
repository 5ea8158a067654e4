package com.example.amine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.resorb.Warning;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.Dataset.Property;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Interval;
import org.resorb.fluid.ModelParameter;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.fluid.Range;
import org.resorb.fluid.Substance;
import org.resorb.fluid.Tolerance;
import org.resorb.model.IdealGas;

/** CO2 as an ideal gas over an aqueous amine, which counts as one substance that does not evaporate. */
public class Co2Amine implements PropertyProvider {

    private static final Substance CO2 = new Substance("CO2", 0.0440098, true);

    /** R. Span, W. Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509. */
    private static final IdealGas GAS = IdealGas.planckEinstein(
            3.5,
            new double[] {1.99427042, 0.62105248, 0.41195293, 1.04028922, 0.08327678},
            new double[] {958.500, 1858.801, 2061.101, 3443.899, 8238.200});

    private static final double REFERENCE_T = 273.15;
    private static final double HOTTEST_LIQUID = 373.15;
    private static final Interval MEASURED_T = new Interval(313.1, 353.2);

    /** In J/(kg K): 70 % water at 4180 and 30 % amine at a typical 2600. */
    private static final double ESTIMATED_CP = 3700;

    private static final Warning ESTIMATES = new Warning(
            Warning.ESTIMATED,
            "the amine solution's cp is estimated, its heat of absorption comes from two isotherms, its water does"
                    + " not evaporate, and CO2 is an ideal gas");
    private static final Warning BEYOND_DATA =
            new Warning(Warning.EXTRAPOLATED, "the solubility of CO2 in the amine is measured at 40 and 80 °C only");
    private static final Warning STEAM =
            new Warning("steam", "over a tenth of the gas would be water vapour, which the amine model leaves out");

    private final Amine amine;
    private final double cp;
    private final FluidInfo info;

    private Co2Amine(Amine amine, double cp) {
        this.amine = amine;
        this.cp = cp;
        double lean = massFraction(amine.loadings.min());
        double rich = massFraction(amine.loadings.max());
        info = new FluidInfo(
                "co2-" + amine.name().toLowerCase(Locale.ROOT),
                "xu-rochelle",
                true,
                "CO2 in water with 30 % " + amine.fullName,
                List.of(CO2, new Substance("solvent", amine.molarMass, false)),
                // The gas may be hot, as after a compressor. Up to 30 bar it condenses nowhere in this range.
                new Range(
                        new Interval(REFERENCE_T, 800),
                        new Interval(1, 30e5),
                        List.of(new Interval(lean, rich), new Interval(1 - rich, 1 - lean))),
                List.of("J. Rubio Gallego, doctoral thesis, Universidad de Valladolid (2019)"));
    }

    @Override
    public FluidInfo info() {
        return info;
    }

    @Override
    public PhaseProperties properties(Phase phase, double t, double p, double[] x) {
        IdealGas.Properties gas = GAS.at(t);
        if (phase == Phase.VAPOUR) {
            double s = gas.s() - GAS_CONSTANT * Math.log(p);
            return new PhaseProperties(phase, gas.h(), s, GAS_CONSTANT * t / p, new double[2]);
        }
        // Per mole of solvent: warm it, dissolve the CO2 bit by bit at its own pressure, and compress the liquid.
        double loading = x[0] / x[1];
        double v = amine.volume.at(t, loading);
        double h = cp * amine.molarMass * (t - REFERENCE_T)
                + loading * gas.h()
                - GAS_CONSTANT * amine.pressure.heatIntegral(loading)
                + (v - t * amine.volume.byT()) * p;
        double s = cp * amine.molarMass * Math.log(t / REFERENCE_T)
                + loading * gas.s()
                - GAS_CONSTANT * amine.pressure.entropyIntegral(loading)
                - amine.volume.byT() * p;
        // The fugacity of dissolved CO2 is that of the gas at the equation's pressure.
        double lnPhi = amine.pressure.lnPressure(t, loading) - Math.log(x[0] * p);
        return new PhaseProperties(phase, x[1] * h, x[1] * s, x[1] * v, new double[] {lnPhi, 0});
    }

    @Override
    public Optional<String> refusal(Phase phase, double t, double p, double[] x) {
        return phase == Phase.LIQUID && t > HOTTEST_LIQUID
                ? Optional.of("above 100 °C the water of the amine solution would boil, which the model leaves out")
                : Optional.empty();
    }

    @Override
    public List<Warning> warnings(Phase phase, double t, double p, double[] x) {
        List<Warning> warnings = new ArrayList<>(List.of(ESTIMATES));
        if (phase == Phase.LIQUID && !MEASURED_T.contains(t)) {
            warnings.add(BEYOND_DATA);
        }
        // Antoine's equation for water.
        if (phase == Phase.LIQUID && Math.exp(23.1964 - 3816.44 / (t - 46.13)) > 0.1 * p) {
            warnings.add(STEAM);
        }
        return warnings;
    }

    @Override
    public List<Tolerance> tolerances() {
        return List.of(new Tolerance(
                Tolerance.Identity.CLAPEYRON, 0.035, "compression raises the liquid's h but not its fugacity"));
    }

    @Override
    public List<Dataset> datasets() {
        return List.of(dataset("pressure", Property.BUBBLE_PRESSURE), dataset("density", Property.LIQUID_DENSITY));
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.of(new ModelParameter("cp", cp, 200, "of the solvent in J/(kg K); an estimate"));
    }

    @Override
    public PropertyProvider withParameters(Map<String, Double> values) {
        return new Co2Amine(amine, values.getOrDefault("cp", cp));
    }

    private Dataset dataset(String name, Property property) {
        String resource = amine.name().toLowerCase(Locale.ROOT) + "-" + name + ".csv";
        return Dataset.read(Co2Amine.class, resource, info, property, Dataset.Role.FITTED, "Rubio Gallego (2019)");
    }

    private double massFraction(double loading) {
        return loading * CO2.molarMass() / (loading * CO2.molarMass() + amine.molarMass);
    }

    /** {@code co2-mea}. */
    public static final class Mea extends Co2Amine {
        public Mea() {
            super(Amine.MEA, ESTIMATED_CP);
        }
    }

    /** {@code co2-dmae}. */
    public static final class Dmae extends Co2Amine {
        public Dmae() {
            super(Amine.DMAE, ESTIMATED_CP);
        }
    }

    /** {@code co2-tea}. */
    public static final class Tea extends Co2Amine {
        public Tea() {
            super(Amine.TEA, ESTIMATED_CP);
        }
    }
}

package org.resorb.fluidfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.State;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PropertyProvider;
import org.resorb.validation.Contract;

/** The models that fluid files compose. */
class FileModelsTest {

    private static final String SALT = "{name: salt, molar_mass: 391.3, density: 1518, expansivity: 0.0007, cp: 1.3}";
    private static final double[] FIRST = {1, 0};
    private static final double[] SECOND = {0, 1};

    static PropertyProvider pair(String components, String model, int bar) {
        return FluidFiles.parse(
                "format: 1\ncomponents: [" + components + "]\nmodel: {" + model
                        + "}\nrange: {temperature: [270 K, 370 K], pressure: [0 bar, " + bar + " bar]}",
                "pair.yaml");
    }

    static List<PropertyProvider> everyModel() {
        return List.of(
                pair("CO2, acetone", "type: pr, alpha: boston-mathias, k12: 0.01, k12_t: 1e-4, k12_inv_t: -3", 90),
                pair("propane, butane", "type: srk, translation: peneloux", 20),
                pair("CO2, acetone", "type: pr-f, shift1: -2, shift2: -1.6", 90),
                FluidFiles.read(Path.of("../examples/co2-methanol.yaml")),
                pair(
                        "CO2, " + SALT,
                        "type: henry, ln_henry: 3.6, heat_of_solution: -14, margules: -0.5, partial_volume: 38",
                        50),
                pair("water, " + SALT, "type: margules, t_ref: 320 K, a12: -1.5, a21: -2, b12: -600, vapour: ideal", 1),
                pair("methanol, water", "type: wilson, a12: -0.8, a21: -0.03", 3),
                pair("NH3, " + SALT, "type: nrtl, t_ref: 320 K, a12: 1.2, a21: -1.1, b12: -300, b21: -200", 20),
                pair(
                        "{name: acetone, uniquac: [2.57, 2.34]}, {name: methanol, uniquac: [1.43, 1.43]}",
                        "type: uniquac, b12: -200, b21: 55, vapour: srk",
                        3));
    }

    @ParameterizedTest
    @MethodSource("everyModel")
    void keepsTheContract(PropertyProvider provider) {
        Contract.verify(provider, Integer.getInteger("roundTrips", 150));
    }

    /** The model of Ramírez Ramos (2021); the compositions were computed with a separate program. */
    @Test
    void cubicGivesTheSolutionsOfAnIndependentCalculation() {
        Flash flash = Flash.of(pair(
                "{name: CO2, critical_temperature: 304.21 K, critical_pressure: 7.383 MPa, acentric_factor: 0.223621},"
                        + "{name: acetone, critical_temperature: 508.2 K, critical_pressure: 4.701 MPa, acentric_factor: 0.306527}",
                "type: pr, alpha: boston-mathias, k12: 0.391, k12_t: -4.948e-4, k12_inv_t: -71.15",
                90));

        assertThat(flash.saturatedLiquid(308.15, 50e5).w()[0]).isCloseTo(0.6653, within(2e-4));
        assertThat(flash.saturatedLiquid(263.15, 15e5).w()[0]).isCloseTo(0.5638, within(2e-4));
    }

    /** Liquid acetone at 25 °C, computed separately from the constants of Cruz Sánchez (2012). */
    @ParameterizedTest
    @CsvSource({"pr-f, 788", "pr-f-prop, 786"})
    void fittedCubicsGiveTheirDensities(String type, double density) {
        State liquid = Flash.of(pair("CO2, acetone", "type: " + type, 90)).at(Given.TQ, 298.15, 0, SECOND);

        assertThat(liquid.density()).isCloseTo(density, within(1.0));
    }

    /** Normal boiling points and latent heats of the reference equations. A cubic misses the association of methanol's vapour. */
    @ParameterizedTest
    @CsvSource({
        "R-717, 239.83, 1370",
        "water, 373.12, 2256",
        "R134a, 247.08, 217.0",
        "propane, 231.04, 425.6",
        "R32, 221.50, 381.9",
        "methanol, 337.63, 1101",
        "r1234yf, 243.7, 180.2"
    })
    void aCommonRefrigerantNeedsOnlyItsName(String name, double boiling, double latentHeat) {
        Flash flash = Flash.of(pair(name + ", " + SALT, "type: margules", 5));

        State liquid = flash.at(Given.PQ, 101_325, 0, FIRST);

        assertThat(liquid.t()).isCloseTo(boiling, within(0.25));
        assertThat(flash.at(Given.PQ, 101_325, 1, FIRST).h() - liquid.h())
                .isCloseTo(1e3 * latentHeat, withinPercentage(name.equals("methanol") ? 4 : 2));
    }

    /** The one-constant Margules liquid has hE = R b x1 x2. */
    @Test
    void enthalpyHoldsTheHeatOfMixing() {
        PropertyProvider pair = pair("water, " + SALT, "type: margules, b12: -600, b21: -600", 1);
        ToDoubleFunction<double[]> h =
                x -> pair.properties(Phase.LIQUID, 300, 1e5, x).h();

        double excess =
                h.applyAsDouble(new double[] {0.4, 0.6}) - 0.4 * h.applyAsDouble(FIRST) - 0.6 * h.applyAsDouble(SECOND);

        assertThat(excess).isCloseTo(-600 * 8.314462618 * 0.24, within(1e-6));
    }

    @Test
    void aVolatileAbsorbentKeepsTheLiquidHeatCapacityGiven() {
        Flash flash = Flash.of(pair(
                "R134a, {name: solvent, molar_mass: 73, antoine: [3.93, 1338, -82.6], density: 944, cp: 150 J/(mol K)}",
                "type: nrtl",
                20));

        double rise = flash.at(Given.TP, 298.65, 1e5, SECOND).h()
                - flash.at(Given.TP, 297.65, 1e5, SECOND).h();

        assertThat(rise).isCloseTo(150 / 0.073, withinPercentage(0.01));
    }

    @Test
    void aLiquidThatWouldSplitIsRefused() {
        PropertyProvider pair = pair("water, " + SALT, "type: margules, a12: 2.5, a21: 2.5", 1);

        assertThat(pair.refusal(Phase.LIQUID, 300, 1e5, new double[] {0.5, 0.5}).orElseThrow())
                .contains("two liquids");
        assertThat(pair.refusal(Phase.LIQUID, 300, 1e5, new double[] {0.05, 0.95}))
                .isEmpty();
    }
}

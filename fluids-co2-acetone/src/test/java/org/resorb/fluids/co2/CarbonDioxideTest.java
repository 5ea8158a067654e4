package org.resorb.fluids.co2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.resorb.fluid.PhaseDerivatives.H;
import static org.resorb.fluid.PhaseDerivatives.S;
import static org.resorb.fluid.PhaseDerivatives.V;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resorb.InfeasibleException;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.State;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;
import org.resorb.fluid.PhaseProperties;
import org.resorb.validation.Contract;
import org.resorb.validation.Deviation;

/** Tables 34 and 35 of Span and Wagner (1996), in K, MPa, kg/m3, kJ/kg, kJ/(kg K) and m/s. */
class CarbonDioxideTest {

    private static final double[] PURE = {1};
    private static final double PER_GRAM = 1e-3 / SpanWagner.MOLAR_MASS;

    private final CarbonDioxide fluid = new CarbonDioxide();
    private final Flash flash = Flash.of(fluid);

    /** The tables' zero: the ideal gas at 298.15 K and 101325 Pa, found here from a gas too thin to be real. */
    private final PhaseProperties thinGas = fluid.properties(Phase.VAPOUR, 298.15, 101325e-9, PURE);

    private final double zeroEntropy = thinGas.s() + 8.31451 * Math.log(1e-9);

    @ParameterizedTest
    @CsvSource({
        "LIQUID, 216.592, 0.51796, 1178.46, -426.74, -2.2177, 1.9532",
        "VAPOUR, 216.592, 0.51796, 13.761, -76.364, -0.59999, 0.90872",
        "LIQUID, 240, 1.2825, 1088.87, -379.94, -2.0155, 2.0510",
        "VAPOUR, 240, 1.2825, 33.295, -70.293, -0.72532, 1.1033",
        "LIQUID, 260, 2.4188, 998.89, -337.34, -1.8495, 2.2554",
        "VAPOUR, 260, 2.4188, 64.417, -70.862, -0.82456, 1.4295",
        "LIQUID, 280, 4.1607, 883.58, -289.48, -1.6792, 2.8141",
        "VAPOUR, 280, 4.1607, 121.74, -80.840, -0.93401, 2.2769",
        "LIQUID, 300, 6.7131, 679.24, -223.40, -1.4631, 8.6979",
        "VAPOUR, 300, 6.7131, 268.58, -119.70, -1.1175, 11.921",
        "LIQUID, 304, 7.3555, 530.30, -188.42, -1.3509, 386.88",
        "VAPOUR, 304, 7.3555, 406.42, -158.84, -1.2536, 555.58"
    })
    void meetsTheSaturationTable(
            Phase phase, double t, BigDecimal p, BigDecimal density, BigDecimal h, BigDecimal s, BigDecimal cp) {
        double pressure = flash.at(Given.TQ, t, 0.5, PURE).p();

        assertRoundsTo(pressure / 1e6, p);
        assertRow(fluid.isotherm(t).derivatives(phase, pressure, PURE), density, h, s, cp);
    }

    @ParameterizedTest
    @CsvSource({
        "VAPOUR, 240, 0.05, 1.1084, -48.014, -0.04483, 0.59473, 0.78815, 243.88",
        "VAPOUR, 1100, 0.1, 0.48109, 883.69, 1.3827, 1.0702, 1.2593, 494.61",
        "VAPOUR, 280, 0.5, 9.7568, -20.594, -0.36761, 0.65255, 0.87063, 257.27",
        "LIQUID, 230, 1, 1128.97, -400.19, -2.1006, 0.95680, 1.9959, 879.82",
        "VAPOUR, 290, 5, 148.41, -81.892, -0.95959, 0.94334, 2.5783, 207.56",
        "VAPOUR, 480, 10, 119.65, 133.66, -0.48595, 0.84672, 1.1732, 328.74"
    })
    void meetsTheSinglePhaseTable(
            Phase phase,
            double t,
            double p,
            BigDecimal density,
            BigDecimal h,
            BigDecimal s,
            BigDecimal cv,
            BigDecimal cp,
            BigDecimal sound) {
        PhaseDerivatives at = fluid.isotherm(t).derivatives(phase, 1e6 * p, PURE);
        double isochoric = at.byT(H) + t * at.byT(V) * at.byT(V) / at.byP(V);

        assertRow(at, density, h, s, cp);
        assertRoundsTo(PER_GRAM * isochoric, cv);
        assertRoundsTo(at.value(V) * Math.sqrt(-at.byT(H) / isochoric / at.byP(V) / SpanWagner.MOLAR_MASS), sound);
    }

    @Test
    void hasTheRefrigerationReferenceState() {
        State liquid = flash.at(Given.TQ, 273.15, 0, PURE);

        assertThat(liquid.h()).isCloseTo(200e3, within(0.01));
        assertThat(liquid.s()).isCloseTo(1e3, within(1e-4));
    }

    @Test
    void isFiniteAtTheCriticalPoint() {
        State state = flash.at(Given.TP, 304.1282, 7.3773e6, PURE);

        assertThat(state.density()).isCloseTo(467.6, withinPercentage(5));
    }

    @Test
    void meetsTheContract() {
        Contract.verify(fluid, Integer.getInteger("resorb.roundTrips", 500));
    }

    @Test
    void meetsTheTablesThatItShips() {
        assertThat(fluid.datasets()).isNotEmpty().allSatisfy(dataset -> {
            Deviation deviation = Deviation.of(fluid, dataset);
            assertThat(deviation.unanswered()).isZero();
            assertThat(deviation.worst()).as("%s", dataset.property()).isLessThan(1e-4);
        });
    }

    @Test
    void hasNoLiquidAboveTheCriticalPointOrBelowTheTriplePoint() {
        assertThatThrownBy(() -> flash.at(Given.TQ, 308.15, 0, PURE))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("critical point");
        assertThatThrownBy(() -> flash.at(Given.PQ, 3e5, 0, PURE))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContainingAll("-56.558 °C", "lower limit");
    }

    private void assertRow(PhaseDerivatives at, BigDecimal density, BigDecimal h, BigDecimal s, BigDecimal cp) {
        assertRoundsTo(SpanWagner.MOLAR_MASS / at.value(V), density);
        assertRoundsTo(PER_GRAM * (at.value(H) - thinGas.h()), h);
        assertRoundsTo(PER_GRAM * (at.value(S) - zeroEntropy), s);
        assertRoundsTo(PER_GRAM * at.byT(H), cp);
    }

    private static void assertRoundsTo(double value, BigDecimal printed) {
        assertThat(value).isCloseTo(printed.doubleValue(), within(printed.ulp().doubleValue() / 2));
    }
}

package org.resorb.fluids.nh3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.resorb.fluid.PhaseDerivatives.H;
import static org.resorb.fluid.PhaseDerivatives.S;
import static org.resorb.fluid.PhaseDerivatives.V;
import static org.resorb.fluids.nh3.Printed.assertRoundsTo;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.InfeasibleException;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.State;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.SolidLimit;
import org.resorb.validation.Deviation;

/** The check values are those of tables 6 to 8 of IAPWS G4-01, in MPa and mol/dm3. */
class AmmoniaWaterTest {

    private final AmmoniaWater fluid = new AmmoniaWater();
    private final Flash flash = Flash.of(fluid);

    @ParameterizedTest
    @CsvSource({
        "LIQUID, 0.1, 600, 35, -13734.1763, 32.1221333, 53.3159544, 883.925596",
        "VAPOUR, 0.1, 600, 4, -16991.6697, 12.7721090, 52.7644553, 471.762394",
        "LIQUID, 0.5, 500, 32, -12109.5369, 21.3208159, 58.0077346, 830.295833",
        "VAPOUR, 0.5, 500, 1, -18281.3020, 3.6423080, 36.8228098, 510.258362",
        "LIQUID, 0.9, 400, 30, -6986.4869, 22.2830797, 51.8072415, 895.748711",
        "VAPOUR, 0.9, 400, 0.5, -13790.6278, 1.5499708, 32.9703870, 478.608147"
    })
    void meetsTheSinglePhaseCheckValues(
            Phase phase,
            double x,
            double t,
            double density,
            BigDecimal f,
            BigDecimal pressure,
            BigDecimal cv,
            BigDecimal sound) {
        double[] fractions = {x, 1 - x};
        double v = 1e-3 / density;
        // The table is entered by density, so one Newton step takes the rounding out of its pressure.
        double p = 1e6 * pressure.doubleValue();
        PhaseDerivatives near = fluid.isotherm(t).derivatives(phase, p, fractions);
        p += (v - near.value(V)) / near.byP(V);
        PhaseDerivatives at = fluid.isotherm(t).derivatives(phase, p, fractions);
        double isochoric = at.byT(H) + t * at.byT(V) * at.byT(V) / at.byP(V);

        assertThat(at.phase()).isEqualTo(phase);
        assertRoundsTo(p / 1e6, pressure);
        assertRoundsTo(at.value(H) - t * at.value(S) - p * v, f);
        assertRoundsTo(isochoric, cv);
        assertRoundsTo(
                v * Math.sqrt(-at.byT(H) / isochoric / at.byP(V) / fluid.info().molarMass(fractions)), sound);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.2, 300, 0.040710, 0.9360, 51.941, 0.01640",
        "0, 0.4, 400, 2.5545, 0.9363, 43.318, 0.8608",
        "0, 0.6, 500, 16.698, 0.7844, 25.459, 8.86",
        "1, 0.2, 300, 0.00437062, 0.010672, 55.16434, 0.00175506",
        "1, 0.4, 400, 0.394694, 0.051541, 50.83187, 0.122658",
        "1, 0.6, 500, 6.52607, 0.22135, 39.93714, 2.00730"
    })
    void meetsTheBubbleAndDewCheckValues(
            double q, double x, double t, BigDecimal p, BigDecimal otherPhase, BigDecimal liquid, BigDecimal vapour) {
        State state = flash.at(Given.TQ, t, q, fluid.info().massFractions(new double[] {x, 1 - x}));

        assertRoundsTo(state.p() / 1e6, p);
        assertRoundsTo(fluid.info().moleFractions((q == 0 ? state.vapour() : state.liquid()).w())[0], otherPhase);
        assertRoundsTo(molarDensity(state.liquid()), liquid);
        assertRoundsTo(molarDensity(state.vapour()), vapour);
    }

    private double molarDensity(State state) {
        return 1e-3 * state.density() / fluid.info().molarMass(fluid.info().moleFractions(state.w()));
    }

    /** The expected values are not published: they are from an independent calculation with the same formulation. */
    @ParameterizedTest
    @CsvSource({
        "0.25, 0.35, 315.818, 80.24, 1734.96, 0.9691, 6.7773",
        "1.50, 0.30, 393.028, 435.98, 1934.85, 1.9202, 6.4170",
        "2.00, 0.90, 326.909, 489.07, 1650.78, 2.1332, 5.5798"
    })
    void givesEnthalpyAndEntropyOnTheGuidelinesReference(
            double p,
            double w,
            BigDecimal t,
            BigDecimal hLiquid,
            BigDecimal hVapour,
            BigDecimal sLiquid,
            BigDecimal sVapour) {
        State state = flash.at(Given.PQ, 1e6 * p, 0, new double[] {w, 1 - w});

        assertRoundsTo(state.t(), t);
        assertRoundsTo(state.h() / 1e3, hLiquid);
        assertRoundsTo(state.vapour().h() / 1e3, hVapour);
        assertRoundsTo(state.s() / 1e3, sLiquid);
        assertRoundsTo(state.vapour().s() / 1e3, sVapour);
    }

    @Test
    void meetsMeasurementsThatItWasNotFittedTo() {
        assertThat(Deviation.of(fluid, fluid.datasets().get(0)).mean()).isLessThan(0.03);
        assertThat(Deviation.of(fluid, fluid.datasets().get(1)).mean()).isLessThan(0.002);
    }

    @Test
    void takesNoRootFromTheLoopsBetweenThePhases() {
        Random random = new Random(1);
        for (int i = 0; i < 4000; i++) {
            double x = random.nextDouble();
            double t = random.nextDouble(190, 370 + 150 * (1 - x));
            double p = 100 * Math.pow(4e5, random.nextDouble());
            for (Phase asked : Phase.values()) {
                PhaseProperties found = fluid.properties(asked, t, p, new double[] {x, 1 - x});
                double density = 1e-3 / found.v();
                assertThat(found.phase() == Phase.LIQUID ? density > 21 : density < 6)
                        .as("%s at x = %s, %s K, %s Pa: %s mol/dm3", asked, x, t, p, density)
                        .isTrue();
            }
        }
    }

    @Test
    void answersWithThePhaseThatExists() {
        double[] x = {0.3, 0.7};

        assertThat(fluid.properties(Phase.VAPOUR, 300, 5e6, x).phase()).isEqualTo(Phase.LIQUID);
        assertThat(fluid.properties(Phase.LIQUID, 600, 1e5, x).phase()).isEqualTo(Phase.VAPOUR);
    }

    @Test
    void hasARootWhereNeitherOuterBranchReachesThePressure() {
        PhaseProperties found = fluid.properties(Phase.LIQUID, 481.651, 12.3e6, new double[] {0.6876, 0.3124});

        assertThat(found.v()).isPositive().isFinite();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.33367, 0.58396, 0.81473})
    void theFreezingLinesMeetInTheEutectics(double x) {
        SolidLimit below = FreezingLine.at(x);
        SolidLimit above = FreezingLine.at(Math.nextUp(x));

        assertThat(above.substance()).isNotEqualTo(below.substance());
        assertThat(above.temperature()).isCloseTo(below.temperature(), within(0.02));
    }

    /** 273.16 K (1 - 0.3439823 x - 1.3274271 x²) at x = 0.05274 is 267.2 K. */
    @Test
    void refusesALiquidFarBelowItsFreezingPoint() {
        assertThatThrownBy(() -> flash.at(Given.TP, 210, 1e5, new double[] {0.05, 0.95}))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("freezes at -6.0 °C");
    }

    @Test
    void refusesNoLiquidAboveItsFreezingPoint() {
        for (double x = 0; x <= 1; x += 0.001) {
            double t = Math.max(FreezingLine.at(x).temperature(), FreezingLine.AMMONIA_TRIPLE_POINT);
            assertThat(fluid.refusal(Phase.LIQUID, t, 1e5, new double[] {x, 1 - x}))
                    .isEmpty();
        }
    }
}

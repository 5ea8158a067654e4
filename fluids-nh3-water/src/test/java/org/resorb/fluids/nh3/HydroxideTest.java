package org.resorb.fluids.nh3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.resorb.fluid.PhaseDerivatives.H;
import static org.resorb.fluid.PhaseDerivatives.LN_PHI;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.InfeasibleException;
import org.resorb.Warning;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.State;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;
import org.resorb.fluid.PropertyProvider;
import org.resorb.validation.Deviation;

@ParameterizedClass
@ValueSource(strings = {"NaOH", "KOH"})
class HydroxideTest {

    private final boolean isSodium;
    private final PropertyProvider fluid;
    private final Flash flash;

    HydroxideTest(String hydroxide) {
        isSodium = hydroxide.equals("NaOH");
        fluid = isSodium ? new AmmoniaWaterHydroxide.Sodium() : new AmmoniaWaterHydroxide.Potassium();
        flash = Flash.of(fluid);
    }

    /** Mass fractions, from ammonia's in the solvent and the hydroxide's in the whole. */
    private static double[] solution(double ammonia, double hydroxide) {
        return new double[] {ammonia * (1 - hydroxide), (1 - ammonia) * (1 - hydroxide), hydroxide};
    }

    @ParameterizedTest
    @CsvSource({"0.4, 0, 0", "0.4, 1e-10, 0.2", "0.998, 0, 0.9", "1, 0, 0.5"})
    void isAmmoniaWaterWithoutTheHydroxide(double ammonia, double hydroxide, double q) {
        State ternary = flash.at(Given.PQ, 3e5, q, solution(ammonia, hydroxide));
        State binary = Flash.of(new AmmoniaWater()).at(Given.PQ, 3e5, q, new double[] {ammonia, 1 - ammonia});

        assertThat(ternary.t()).isCloseTo(binary.t(), within(1e-6));
        assertThat(ternary.h()).isCloseTo(binary.h(), within(1e-2));
        assertThat(ternary.s()).isCloseTo(binary.s(), within(1e-4));
        assertThat(ternary.v()).isCloseTo(binary.v(), withinPercentage(1e-5));
        assertThat(fluid.warnings(Phase.LIQUID, ternary.t(), 3e5, fluid.info().moleFractions(ternary.w())))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"BUBBLE_PRESSURE, 175, 175, 0.03", "LIQUID_DENSITY, 35, 35, 0.005", "LIQUID_HEAT_CAPACITY, 47, 54, 0.02"
    })
    void meetsSalaverasMeasurements(Dataset.Property property, int sodiumPoints, int potassiumPoints, double limit) {
        assertThat(fluid.datasets())
                .filteredOn(dataset -> dataset.property() == property)
                .map(dataset -> Deviation.of(fluid, dataset))
                .singleElement()
                .satisfies(deviation -> {
                    assertThat(deviation.points()).isEqualTo(isSodium ? sodiumPoints : potassiumPoints);
                    assertThat(deviation.mean()).isLessThan(limit);
                });
    }

    /** Pitzer's equation at 25 °C and 4 mol/kg gives osmotic coefficients of 1.204 for NaOH and 1.378 for KOH. */
    @Test
    void lowersTheVapourPressureOfWater() {
        double ratio = 4 * fluid.info().substances().get(2).molarMass();
        double solution =
                flash.at(Given.TQ, 298.15, 0, solution(0, ratio / (1 + ratio))).p();
        double water = flash.at(Given.TQ, 298.15, 0, solution(0, 0)).p();
        double activity = Math.exp(-2 * 4 * Substances.WATER.molarMass() * (isSodium ? 1.204 : 1.378));

        assertThat(solution / water).isCloseTo(activity, withinPercentage(1));
    }

    @Test
    void everyLiquidThatIsNotRefusedIsStable() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double[] x =
                    fluid.info().moleFractions(solution(random.nextDouble(1e-3, 0.6), random.nextDouble(1e-4, 0.3)));
            double t = random.nextDouble(250, 450);
            PhaseDerivatives liquid = fluid.isotherm(t).derivatives(Phase.LIQUID, 5e6, x);
            // How ln f of ammonia (a) and of water (w) move as ammonia or hydroxide takes the place of water.
            double aa = liquid.byFraction(LN_PHI, 0) + 1 / x[0];
            double wa = liquid.byFraction(LN_PHI + 1, 0) - 1 / x[1];
            double ah = liquid.byFraction(LN_PHI, 2);
            double wh = liquid.byFraction(LN_PHI + 1, 2) - 1 / x[1];
            double hh = -(x[0] * ah + x[1] * wh) / x[2];
            String where = t + " K, x = " + Arrays.toString(x);

            assertThat(fluid.refusal(Phase.LIQUID, t, 5e6, x)).as(where).isEmpty();
            assertThat(aa - wa).as(where).isPositive();
            assertThat((aa - wa) * (hh - wh)).as(where).isGreaterThan((ah - wh) * (ah - wh));
            assertThat(liquid.byT(H) / fluid.info().molarMass(x)).as(where).isBetween(2800.0, 7000.0);
        }
    }

    /** The stand-in for an overheated solvent must never be part of an answer. */
    @Test
    void refusesTheLiquidWhereTheSolventIsContinued() {
        for (double ammonia = 0; ammonia < 0.61; ammonia += 0.05) {
            for (double hydroxide = 0; hydroxide < 0.3; hydroxide += 0.049) {
                double[] w = solution(ammonia, hydroxide);
                double x = fluid.info().moleFractions(solution(ammonia, 0))[0];
                double t = AmmoniaWaterHydroxide.OVERHEATED.edge().applyAsDouble(x);

                assertThatThrownBy(() -> flash.at(Given.TQ, t, 0, w))
                        .hasMessageFindingMatch("above 50 bar|to 176.85 °C");
            }
        }
    }

    @Test
    void findsTheLastDropOfBrineUnderNearlyPureAmmonia() {
        double drop = 1e-8;
        State brine = flash.at(Given.TQ, 313.2, 0, solution(0.5, 0.28));
        double[] w = new double[3];
        Arrays.setAll(w, i -> drop * brine.w()[i] + (1 - drop) * brine.vapour().w()[i]);

        assertThat(flash.at(Given.PQ, brine.p(), 1 - drop, w).t()).isCloseTo(313.2, within(1e-3));
    }

    @Test
    void saysWhatIsExtrapolated() {
        assertThat(warnings(320, 0.3, 0.1)).isEmpty();
        assertThat(warnings(420, 0.3, 0.1)).singleElement().asString().contains("20 to 80 °C");
        assertThat(warnings(320, 0.5, 0.1)).singleElement().asString().contains("10 to 40 % ammonia");
        assertThat(warnings(320, 0.3, 0.25)).singleElement().asString().contains("17 % hydroxide");
    }

    private List<Warning> warnings(double t, double ammonia, double hydroxide) {
        return fluid.warnings(Phase.LIQUID, t, 2e6, fluid.info().moleFractions(solution(ammonia, hydroxide)));
    }

    @ParameterizedTest
    @CsvSource({"300, 0.8, up to 60 % ammonia", "460, 0.1, to 176.85 °C"})
    void refusesALiquidBeyondItsLimits(double t, double ammonia, String limit) {
        assertThatThrownBy(() -> flash.at(Given.TP, t, 4e6, solution(ammonia, 0.05)))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void aPumpRaisesEnthalpyByVolumeTimesPressure() {
        State inlet = flash.at(Given.PQ, 3e5, 0, solution(0.35, 0.1));
        State outlet = flash.at(Given.PS, 15e5, inlet.s(), inlet.w());

        assertThat(outlet.h() - inlet.h()).isCloseTo(inlet.v() * 12e5, withinPercentage(0.2));
    }
}

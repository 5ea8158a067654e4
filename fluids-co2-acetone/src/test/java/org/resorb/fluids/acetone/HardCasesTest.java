package org.resorb.fluids.acetone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.resorb.InfeasibleException;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.Region;
import org.resorb.flash.State;
import org.resorb.fluid.PropertyProvider;

/** Inputs of the kinds on which flashes are known to fail. */
class HardCasesTest {

    private static final String MODELS = "org.resorb.fluids.acetone.Co2AcetoneTest#models";

    @ParameterizedTest
    @MethodSource(MODELS)
    void bubblePointsHaveDistinctPhasesUpToTheCriticalPointAndThenEnd(PropertyProvider model) {
        Flash flash = Flash.of(model);
        double lastPressure = 0;
        double lastGap = 1;
        boolean hasEnded = false;
        for (int step = 1; step <= 200; step++) {
            double[] w = model.info().massFractions(new double[] {step / 200.0, 1 - step / 200.0});
            try {
                State bubble = flash.at(Given.TQ, 353.15, 0, w);
                lastGap = bubble.vapour().w()[0] - w[0];
                assertThat(hasEnded).isFalse();
                assertThat(lastGap).isGreaterThan(1e-4);
                assertThat(bubble.p()).isGreaterThan(lastPressure);
                lastPressure = bubble.p();
            } catch (InfeasibleException e) {
                assertThat(e).hasMessageContainingAll("no bubble point exists at 80 °C", "critical");
                hasEnded = true;
            }
        }
        assertThat(hasEnded).isTrue();
        assertThat(lastGap)
                .as("the line is followed until the phases all but meet")
                .isLessThan(0.02);
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void aTraceOfLiquidIsFoundFromTemperatureAndPressure(PropertyProvider model) {
        Flash flash = Flash.of(model);
        for (double co2 : new double[] {0.1, 0.5, 0.9, 0.997, 0.99999}) {
            State wet = flash.at(Given.PQ, 15e5, 0.9999, new double[] {co2, 1 - co2});
            State back = flash.at(Given.TP, wet.t(), 15e5, wet.w());

            assertThat(back.region()).isEqualTo(Region.TWO_PHASE);
            assertThat(back.q()).isCloseTo(0.9999, within(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void aPumpRaisesEnthalpyByAboutVolumeTimesPressure(PropertyProvider model) {
        Flash flash = Flash.of(model);
        State inlet = flash.saturatedLiquid(263.15, 15e5);
        State outlet = flash.at(Given.PS, 50e5, inlet.s(), inlet.w());

        assertThat(outlet.h() - inlet.h()).isCloseTo(inlet.v() * 35e5, withinPercentage(1));
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void anIsobarHasNoHole(PropertyProvider model) {
        Flash flash = Flash.of(model);
        for (double p : new double[] {15e5, 74e5, 105e5}) {
            for (double co2 : new double[] {0.5, 0.9, 0.9996}) {
                double last = 0;
                for (double h = 100e3; h < 900e3; h += 8e3) {
                    double t = flash.at(Given.PH, p, h, new double[] {co2, 1 - co2})
                            .t();
                    assertThat(t).isGreaterThan(last);
                    last = t;
                }
            }
        }
    }

    /** The phases differ by half a percent or less. */
    @ParameterizedTest
    @CsvSource({"447.3764055420145, 0.230798, 0.46638924652947666", "352.7170822930386, 0.268506, 0.8466247596409331"})
    void twoPhasesAreFoundBesideTheCriticalLine(double t, double q, double co2) {
        Flash flash = Flash.of(new PengRobinson());
        State state = flash.at(Given.TQ, t, q, new double[] {co2, 1 - co2});

        assertThat(flash.at(Given.TP, t, state.p(), state.w()).q()).isCloseTo(q, within(1e-3));
    }

    @Test
    void noSolutionIsSaturatedAboveTheCriticalPressure() {
        assertThatThrownBy(() -> Flash.of(new PengRobinson()).saturatedLiquid(353.15, 150e5))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("critical point");
    }
}

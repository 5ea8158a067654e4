package org.resorb.fluids.nh3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.Region;
import org.resorb.flash.State;

/** Ammonia/water inputs of the kinds on which flashes commonly fail. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class HardCasesTest {

    private final Flash flash;

    HardCasesTest(boolean isReference) {
        flash = Flash.of(isReference ? new AmmoniaWater() : new IbrahimKlein());
    }

    private State at(Given given, double first, double second, double w) {
        return flash.at(given, first, second, new double[] {w, 1 - w});
    }

    @Test
    void findsAStateJustInsideTheDome() {
        State state = at(Given.PQ, 3e5, 0.005, 0.76);

        assertThat(at(Given.PH, 3e5, state.h(), 0.76).q()).isCloseTo(0.005, within(1e-9));
    }

    @Test
    void leavesNoHoleFromSubcooledToSuperheated() {
        State first = at(Given.TP, 280, 30e5, 0.82);
        State last = at(Given.TP, 520, 30e5, 0.82);
        State previous = first;
        for (int i = 1; i <= 500; i++) {
            State state = at(Given.PH, 30e5, first.h() + i / 500.0 * (last.h() - first.h()), 0.82);
            assertThat(state.t()).isGreaterThan(previous.t());
            assertThat(state.q()).isGreaterThanOrEqualTo(previous.q());
            previous = state;
        }
        assertThat(first.region()).isEqualTo(Region.LIQUID);
        assertThat(previous.region()).isEqualTo(Region.VAPOUR);
    }

    @Test
    void comesBackToASubcooledState() {
        State state = at(Given.TP, 275, 8.31e5, 0.58);

        assertThat(at(Given.PH, 8.31e5, state.h(), 0.58).t()).isCloseTo(275, within(1e-6));
        assertThat(at(Given.PS, 8.31e5, state.s(), 0.58).t()).isCloseTo(275, within(1e-6));
    }

    @Test
    void aNearlyPureRefrigerantRunsIntoThePureOne() {
        for (int i = 0; i <= 100; i++) {
            double q = i / 100.0;
            State pure = at(Given.PQ, 2.1e5, q, 1);
            double gap = Double.POSITIVE_INFINITY;
            for (double w : new double[] {0.99, 0.9996, 0.99999, 1 - 1e-12}) {
                State state = at(Given.PQ, 2.1e5, q, w);
                assertThat(at(Given.PH, 2.1e5, state.h(), w).q()).isCloseTo(q, within(1e-7));
                assertThat(state.t() - pure.t()).isBetween(-1e-8, gap);
                gap = state.t() - pure.t();
            }
            assertThat(gap).isLessThan(1e-5);
        }
    }

    @Test
    void mixingAmmoniaWithWaterWarmsThem() {
        double h = (at(Given.TP, 293.15, 20e5, 1).h()
                        + at(Given.TP, 293.15, 20e5, 0).h())
                / 2;

        // About 250 kJ/kg of heat of mixing over a cp of 4.7 kJ/(kg K).
        assertThat(at(Given.PH, 20e5, h, 0.5).t() - 293.15).isBetween(45.0, 65.0);
    }

    @Test
    void aPumpRaisesEnthalpyByVolumeTimesPressure() {
        State inlet = at(Given.PQ, 4.7e5, 0, 0.43);
        State outlet = at(Given.PS, 20.33e5, inlet.s(), 0.43);

        assertThat(outlet.h() - inlet.h()).isCloseTo(inlet.v() * (20.33e5 - 4.7e5), withinPercentage(0.2));
    }
}

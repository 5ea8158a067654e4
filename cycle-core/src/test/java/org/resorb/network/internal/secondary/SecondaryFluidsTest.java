package org.resorb.network.internal.secondary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.InfeasibleException;
import org.resorb.InputException;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.Slope;
import org.resorb.flash.State;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PropertyProvider;

class SecondaryFluidsTest {

    private static final double[] PURE = {1};

    /** The first row is a check value of IAPWS-IF97; the others are an independent calculation with CoolProp 8. */
    @ParameterizedTest
    @CsvSource({
        "water, 300, 3e6, 4173.01, 997.853, 0.3",
        "air, 233.15, 1e5, 1005.67, 1.49614, 0.4",
        "air, 500, 1e5, 1029.86, 0.696517, 0.1",
        "ethylene-glycol-30, 268.15, 1e5, 3642.65, 1046.315, 0.001",
        "ethylene-glycol-50, 353.15, 1e5, 3581.58, 1026.406, 0.001",
        "propylene-glycol-40, 268.15, 1e5, 3625.11, 1044.466, 0.001",
        "propylene-glycol-20, 353.15, 1e5, 4101.63, 983.178, 0.001"
    })
    void heatCapacityAndDensity(String name, double t, double p, double cp, double density, double percent) {
        Flash flash = SecondaryFluids.named(name);
        State state = flash.at(Given.TP, t, p, PURE);
        assertThat(flash.slopes(state, Given.TP, 0)[0].h()).isCloseTo(cp, withinPercentage(percent));
        assertThat(state.density()).isCloseTo(density, withinPercentage(percent));
    }

    /** Saturated liquid in the steam tables of IAPWS-95. */
    @ParameterizedTest
    @CsvSource({"373.15, 101418, 419170, 1307.2", "473.15, 1554900, 852270, 2330.5"})
    void waterFollowsTheSteamTables(double t, double p, double h, double s) {
        State state = SecondaryFluids.named("water").at(Given.TP, t, p, PURE);
        assertThat(state.h()).isCloseTo(h, withinPercentage(0.2));
        assertThat(state.s()).isCloseTo(s, withinPercentage(0.2));
    }

    /** The brines' values are those of the ASHRAE Handbook, whose measurements are not Melinder's. */
    @ParameterizedTest
    @CsvSource({"water, 0, 0", "ethylene-glycol-30, -14.1, 0.6", "Propylene-Glycol-40, -21.1, 0.6"})
    void freezingPoint(String name, double celsius, double tolerance) {
        PropertyProvider fluid = SecondaryFluids.named(name).provider();
        assertThat(fluid.solidLimit(PURE).orElseThrow().temperature()).isCloseTo(273.15 + celsius, within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(strings = {"water", "air", "ethylene-glycol-60", "propylene-glycol-60", "propylene-glycol-12.5"})
    void flashesInvertAndSlopesAreDerivativesOverTheWholeRange(String name) {
        Flash flash = SecondaryFluids.named(name);
        Interval range = flash.provider().info().range().temperature();
        for (double t = range.min() + 1; t < range.max() - 1; t += 13) {
            State state = flash.at(Given.TP, t, 4e5, PURE);
            assertSlopes(flash, state, Given.TP, t, 4e5);
            assertSlopes(flash, state, Given.PH, 4e5, state.h());
            assertSlopes(flash, state, Given.PS, 4e5, state.s());
        }
    }

    private static void assertSlopes(Flash flash, State state, Given given, double first, double second) {
        assertThat(flash.at(given, first, second, PURE).t()).isCloseTo(state.t(), within(1e-8));
        Slope[] slopes = flash.slopes(state, given, 0, 1);
        for (int input = 0; input < 2; input++) {
            double step = 0.1;
            State up = flash.at(given, first + step * (1 - input), second + step * input, PURE);
            State down = flash.at(given, first - step * (1 - input), second - step * input, PURE);
            assertClose(2 * step * slopes[input].t(), up.t() - down.t(), 1e-10);
            assertClose(2 * step * slopes[input].h(), up.h() - down.h(), 1e-7);
            assertClose(2 * step * slopes[input].s(), up.s() - down.s(), 1e-10);
            assertClose(2 * step * slopes[input].v(), up.v() - down.v(), 1e-12);
        }
    }

    private static void assertClose(double actual, double expected, double rounding) {
        assertThat(actual).isCloseTo(expected, within(1e-5 * Math.abs(expected) + rounding));
    }

    @Test
    void aStateBeyondTheRangeNamesTheLimit() {
        assertThatThrownBy(() -> SecondaryFluids.named("water").at(Given.PH, 2e6, 1e6, PURE))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("limit of 200 °C");
    }

    @Test
    void waterThatWouldBoilIsFlagged() {
        PropertyProvider water = SecondaryFluids.named("water").provider();
        assertThat(water.warnings(Phase.LIQUID, 393.15, 1.9e5, PURE)).hasSize(1);
        assertThat(water.warnings(Phase.LIQUID, 393.15, 2.1e5, PURE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "watr, did you mean 'water'",
        "ethylen-glycol-25, did you mean 'ethylene-glycol-25'",
        "propylene-glycol, did you mean 'propylene-glycol-30'",
        "ethylene-glycol-75, 60 %"
    })
    void badNames(String name, String message) {
        assertThatThrownBy(() -> SecondaryFluids.named(name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}

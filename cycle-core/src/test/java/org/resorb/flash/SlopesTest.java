package org.resorb.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.resorb.flash.Raoult.HEAVY;
import static org.resorb.flash.Raoult.LIGHT;
import static org.resorb.flash.Raoult.MIDDLE;
import static org.resorb.flash.Raoult.SALT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Slopes against differences of whole flashes. */
class SlopesTest {

    private static final double STEP = 1e-7;
    private static final Flash PAIR = Flash.of(new Raoult(LIGHT, HEAVY));
    private static final double[] HALF = {0.5, 0.5};

    @ParameterizedTest
    @EnumSource(Given.class)
    void ofTwoPhases(Given given) {
        check(PAIR, given, 0.3, HALF);
        check(Flash.of(new Raoult(MIDDLE, SALT)), given, 0.1, HALF);
        check(Flash.of(new Raoult(LIGHT, MIDDLE, HEAVY)), given, 0.6, new double[] {0.2, 0.3, 0.5});
        check(Flash.of(new Raoult(LIGHT, HEAVY, SALT)), given, 0.2, new double[] {0.4, 0.5, 0.1});
    }

    @ParameterizedTest
    @EnumSource(names = {"PQ", "TQ"})
    void ofBubbleAndDewPoints(Given given) {
        for (double q : new double[] {0, 1}) {
            check(PAIR, given, q, HALF);
            check(Flash.of(new Raoult(MIDDLE, HEAVY)), given, q, new double[] {1, 0});
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PH", "PQ", "TQ"})
    void ofABoilingPureStreamTowardsTheMixture(Given given) {
        check(Flash.of(new Raoult(MIDDLE)), given, 0.4, new double[] {1});
        check(Flash.of(new Raoult(MIDDLE, HEAVY)), given, 0.4, new double[] {1, 0});
        check(Flash.of(new Raoult(MIDDLE, SALT)), given, 0.4, new double[] {1, 0});
    }

    @ParameterizedTest
    @EnumSource(names = {"TP", "PH", "PS"})
    void ofOnePhase(Given given) {
        for (State state : List.of(PAIR.at(Given.TP, 250, 1e6, HALF), PAIR.at(Given.TP, 400, 1e4, HALF))) {
            check(PAIR, given, state);
        }
    }

    @Test
    void aSaturatedLiquidMovesAsALiquidUnlessQIsGiven() {
        Slope byEnthalpy = PAIR.slopes(PAIR.at(Given.TQ, 300, 0, HALF), Given.PH, 1)[0];

        double molarMass = 1 / (0.5 / LIGHT.molarMass() + 0.5 / HEAVY.molarMass());
        assertThat(byEnthalpy.q()).isZero();
        assertThat(1 / byEnthalpy.t()).isCloseTo(80 / molarMass, within(0.01));
    }

    private static void check(Flash flash, Given given, double q, double[] w) {
        check(flash, given, flash.at(Given.TQ, 300, q, w));
    }

    private static void check(Flash flash, Given given, State state) {
        for (int input = 0; input <= state.w().length; input++) {
            double[] values = {FlashTest.first(given, state), FlashTest.second(given, state)};
            double[] w = state.w().clone();
            double step = STEP;
            if (input > 1) {
                w[0] -= step;
                w[input - 1] += step;
            } else {
                step *= values[input] == 1 ? -1 : Math.max(1, Math.abs(values[input]));
                values[input] += step;
            }
            State moved = flash.at(given, values[0], values[1], w);
            Slope slope = flash.slopes(state, given, input)[0];
            String where = flash.provider() + " at q = " + state.q() + " along input " + input;
            compare(where, step * slope.t(), state.t(), moved.t(), state.t());
            compare(where, step * slope.p(), state.p(), moved.p(), state.p());
            compare(where, step * slope.h(), state.h(), moved.h(), 1e6);
            compare(where, step * slope.v(), state.v(), moved.v(), state.v());
            compare(where, step * slope.q(), state.q(), moved.q(), 1);
            // The entropy of mixing has no finite slope at a pure substance.
            if (state.w()[0] < 1 || input < 2) {
                compare(where, step * slope.s(), state.s(), moved.s(), 1e4);
            }
            if (state.liquid() != null) {
                compare(
                        where,
                        step * slope.liquidH(),
                        state.liquid().h(),
                        moved.liquid().h(),
                        1e6);
                compare(
                        where,
                        step * slope.vapourH(),
                        state.vapour().h(),
                        moved.vapour().h(),
                        1e6);
                compare(
                        where,
                        step * slope.liquidW()[0],
                        state.liquid().w()[0],
                        moved.liquid().w()[0],
                        1);
                compare(
                        where,
                        step * slope.vapourW()[0],
                        state.vapour().w()[0],
                        moved.vapour().w()[0],
                        1);
            }
        }
    }

    private static void compare(String where, double predicted, double before, double after, double scale) {
        double change = after - before;
        assertThat(predicted).as(where).isCloseTo(change, within(1e-3 * Math.abs(change) + 1e-4 * STEP * scale));
    }
}

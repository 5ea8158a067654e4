package org.resorb.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.resorb.flash.Raoult.HEAVY;
import static org.resorb.flash.Raoult.LIGHT;
import static org.resorb.flash.Raoult.MIDDLE;
import static org.resorb.flash.Raoult.SALT;
import static org.resorb.flash.Raoult.ratio;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.InfeasibleException;
import org.resorb.InputException;
import org.resorb.NotConvergedException;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.validation.Contract;

/** The flash against the closed forms of Raoult's law. */
class FlashTest {

    private static final Flash PAIR = Flash.of(new Raoult(LIGHT, HEAVY));
    private static final Flash BRINE = Flash.of(new Raoult(MIDDLE, SALT));
    private static final double[] HALF = {0.5, 0.5};

    static List<Raoult> fluids() {
        return List.of(
                new Raoult(MIDDLE),
                new Raoult(LIGHT, HEAVY),
                new Raoult(MIDDLE, SALT),
                new Raoult(LIGHT, MIDDLE, HEAVY),
                new Raoult(LIGHT, HEAVY, SALT));
    }

    /** The flash at two properties of a state. */
    static State again(Flash flash, Given given, State state, State near) {
        return flash.at(given, first(given, state), second(given, state), state.w(), near);
    }

    static double first(Given given, State state) {
        return given == Given.TP || given == Given.TQ ? state.t() : state.p();
    }

    static double second(Given given, State state) {
        return switch (given) {
            case TP -> state.p();
            case PH -> state.h();
            case PS -> state.s();
            case PQ, TQ -> state.q();
        };
    }

    @ParameterizedTest
    @MethodSource("fluids")
    void makesEveryRoundTrip(Raoult fluid) {
        Contract.verify(fluid, Integer.getInteger("roundTrips", 300));
    }

    @Test
    void splitsAPairByTheLeverRule() {
        double light = ratio(LIGHT, 300, 1e5);
        double heavy = ratio(HEAVY, 300, 1e5);
        double x = (1 - heavy) / (light - heavy);
        double liquid = massFraction(PAIR, x);
        double vapour = massFraction(PAIR, light * x);

        State state = PAIR.at(Given.TP, 300, 1e5, new double[] {0.3, 0.7});

        assertThat(state.liquid().w()[0]).isCloseTo(liquid, within(1e-11));
        assertThat(state.vapour().w()[0]).isCloseTo(vapour, within(1e-11));
        assertThat(state.q()).isCloseTo((0.3 - liquid) / (vapour - liquid), within(1e-11));
        assertThat(PAIR.saturatedLiquid(300, 1e5).w()[0]).isCloseTo(liquid, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1e-4, 1e-10})
    void leavesAnyTraceOfSaltInALiquidOfTheRightStrength(double salt) {
        double water = massFraction(BRINE, 1 / ratio(MIDDLE, 310, 1e5));

        State state = BRINE.at(Given.TP, 310, 1e5, new double[] {1 - salt, salt});

        assertThat(state.vapour().w()).containsExactly(1, 0);
        assertThat(state.liquid().w()[0]).isCloseTo(water, within(1e-10));
        assertThat(state.q()).isCloseTo(1 - salt / (1 - water), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15, -1e-15})
    void treatsAPureStreamOfAPairAsAPureFluid(double roundingError) {
        Flash pure = Flash.of(new Raoult(MIDDLE));
        for (double q : new double[] {0, 0.4, 1}) {
            State expected = pure.at(Given.PQ, 1e5, q, new double[] {1});
            assertThat(expected.t()).isCloseTo(MIDDLE.boilingPoint(), within(1e-9));
            for (Flash pair : List.of(BRINE, Flash.of(new Raoult(MIDDLE, HEAVY)))) {
                double[] w = {1 - roundingError, roundingError};
                assertThat(pair.at(Given.PQ, 1e5, q, w).h()).isCloseTo(expected.h(), within(1e-5));
                assertThat(pair.at(Given.PH, 1e5, expected.h(), w).q()).isCloseTo(q, within(1e-10));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Given.class)
    void givesTheSameAnswerFromAnyStart(Given given) {
        State wanted = PAIR.at(Given.TQ, 300, 0.3, HALF);
        List<State> starts = List.of(
                wanted,
                PAIR.at(Given.TP, 225, 1.9e6, HALF),
                PAIR.at(Given.TP, 415, 2e3, HALF),
                PAIR.at(Given.TQ, 400, 1, new double[] {0.01, 0.99}),
                PAIR.at(Given.TQ, 230, 0.5, new double[] {1, 0}));
        for (State near : starts) {
            State state = again(PAIR, given, wanted, near);
            assertThat(state.t()).isCloseTo(300, within(3e-9));
            assertThat(state.p() / wanted.p()).isCloseTo(1, within(1e-11));
            assertThat(state.q()).isCloseTo(0.3, within(1e-11));
        }
    }

    @Test
    void namesTheLimitThatAStatePasses() {
        assertRefused(() -> PAIR.at(Given.TP, 500, 1e5, HALF), "out-of-range", "above 146.85 °C");
        assertRefused(() -> PAIR.at(Given.PH, 1e5, -1e7, HALF), "out-of-range", "below -53.15 °C");
        assertRefused(() -> PAIR.at(Given.PS, 1e5, 1e5, HALF), "out-of-range", "above 146.85 °C");
        assertRefused(() -> PAIR.at(Given.TQ, 415, 0, new double[] {1, 0}), "out-of-range", "above 20 bar");
        assertRefused(() -> BRINE.at(Given.TP, 400, 1e4, HALF), "out-of-range", "w_salt would be above 0.7");
        assertRefused(() -> BRINE.at(Given.PH, 1e5, 5e6, HALF), "out-of-range", "w_salt would be above 0.7");
    }

    @Test
    void saysWhyAStateDoesNotExist() {
        assertRefused(() -> BRINE.at(Given.PQ, 1e5, 1, HALF), "no-such-state", "salt is not volatile");
        assertRefused(() -> PAIR.saturatedLiquid(260, 2e5), "no-such-state", "above 1 bar, at which pure light boils");
        assertRefused(() -> PAIR.saturatedLiquid(350, 5e4), "no-such-state", "below 1 bar, at which pure heavy boils");
    }

    @Test
    void rejectsArgumentsThatMeanNothing() {
        for (Runnable flash : List.<Runnable>of(
                () -> PAIR.at(Given.TP, Double.NaN, 1e5, HALF),
                () -> PAIR.at(Given.PQ, 1e5, 1.1, HALF),
                () -> PAIR.at(Given.TP, 300, 1e5, new double[] {0.5, 0.6}),
                () -> PAIR.at(Given.TP, 300, 1e5, new double[] {1.1, -0.1}),
                () -> PAIR.at(Given.TP, 300, 1e5, new double[] {0.2, 0.3, 0.5}),
                () -> Flash.of(new Raoult(MIDDLE)).saturatedLiquid(300, 1e5))) {
            assertThatThrownBy(flash::run).isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @EnumSource(Given.class)
    void reportsABrokenModelAsAFailureAndNotAsAVerdict(Given given) {
        PropertyProvider withoutLiquid = new PropertyProvider() {
            @Override
            public FluidInfo info() {
                return PAIR.provider().info();
            }

            @Override
            public PhaseProperties properties(Phase phase, double t, double p, double[] x) {
                double nan = Double.NaN;
                return phase == Phase.LIQUID
                        ? new PhaseProperties(phase, nan, nan, nan, new double[] {nan, nan})
                        : PAIR.provider().properties(phase, t, p, x);
            }
        };
        State wet = PAIR.at(Given.TQ, 300, 0.9, HALF);

        assertThatThrownBy(() -> again(Flash.of(withoutLiquid), given, wet, null))
                .isInstanceOf(NotConvergedException.class);
    }

    private static double massFraction(Flash flash, double x) {
        return flash.provider().info().massFractions(new double[] {x, 1 - x})[0];
    }

    private static void assertRefused(Runnable flash, String code, String words) {
        assertThatThrownBy(flash::run)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        InfeasibleException.class, e -> assertThat(e.code()).isEqualTo(code));
    }
}

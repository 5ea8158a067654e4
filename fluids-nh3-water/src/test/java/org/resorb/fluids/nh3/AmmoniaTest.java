package org.resorb.fluids.nh3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.resorb.fluids.nh3.Printed.assertRoundsTo;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.State;

class AmmoniaTest {

    private static final double[] PURE = {1};

    private final Flash flash = Flash.of(new Ammonia());

    /** Baehr and Tillner-Roth (1995) as quoted in pychemqt, in °C, MPa, kg/m3 and kJ/kg. */
    @ParameterizedTest
    @CsvSource({
        "-77.65, 0.00609, 732.90, 0.0641, 1484.4",
        "-50, 0.04084, 702.09, 0.3806, 1415.9",
        "0, 0.42938, 638.57, 3.4567, 1262.2",
        "50, 2.03403, 562.86, 15.785, 1050.5",
        "100, 6.25527, 456.63, 56.117, 715.63",
        "130, 10.89768, 312.29, 156.77, 247.30",
        "132, 11.28976, 262.70, 193.88, 108.6"
    })
    void meetsThePublishedSaturationTable(
            double t, BigDecimal p, BigDecimal liquid, BigDecimal vapour, BigDecimal latent) {
        State state = flash.at(Given.TQ, t + 273.15, 0.5, PURE);

        assertRoundsTo(state.p() / 1e6, p);
        assertRoundsTo(state.liquid().density(), liquid);
        assertRoundsTo(state.vapour().density(), vapour);
        assertRoundsTo((state.vapour().h() - state.liquid().h()) / 1e3, latent);
    }

    @Test
    void isTheAmmoniaEndOfTheMixture() {
        State pure = flash.at(Given.TQ, 263.15, 0.3, PURE);
        State mixture = Flash.of(new AmmoniaWater()).at(Given.TQ, 263.15, 0.3, new double[] {1, 0});

        assertThat(pure.p()).isCloseTo(mixture.p(), withinPercentage(1e-7));
        assertThat(pure.h()).isCloseTo(mixture.h(), withinPercentage(1e-7));
        assertThat(pure.s()).isCloseTo(mixture.s(), withinPercentage(1e-7));
    }
}

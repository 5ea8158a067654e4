package org.resorb.fluids.nh3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;

/** Compares with a published number. */
final class Printed {

    private Printed() {}

    /** Asserts that the value rounds to the printed one. */
    static void assertRoundsTo(double value, BigDecimal printed) {
        assertThat(value).isCloseTo(printed.doubleValue(), within(printed.ulp().doubleValue() / 2));
    }
}

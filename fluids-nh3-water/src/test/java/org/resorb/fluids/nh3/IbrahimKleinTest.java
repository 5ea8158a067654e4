package org.resorb.fluids.nh3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.resorb.fluids.nh3.Printed.assertRoundsTo;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.Region;
import org.resorb.flash.State;
import org.resorb.validation.Deviation;

class IbrahimKleinTest {

    private final IbrahimKlein fluid = new IbrahimKlein();
    private final Flash flash = Flash.of(fluid);
    private final Flash reference = Flash.of(new AmmoniaWater());

    /** With the misprinted sign of the last C4 term, ammonia's would be 13 to 21 % low. */
    @ParameterizedTest
    @CsvSource({"1, 235, 0.25", "1, 300, 0.25", "1, 370, 0.25", "0, 275, 0.4", "0, 373, 0.4", "0, 500, 0.4"})
    void hasTheVapourPressuresOfThePureFluids(double w, double t, double percent) {
        double[] fractions = {w, 1 - w};

        assertThat(flash.at(Given.TQ, t, 0, fractions).p())
                .isCloseTo(reference.at(Given.TQ, t, 0, fractions).p(), withinPercentage(percent));
    }

    /**
     * Bubble points in K, kPa, kJ/kg, kJ/(kg K) and kg/m3. They are not published: a separate program computed them from
     * the model's Gibbs energy by complex-step derivatives.
     */
    @ParameterizedTest
    @CsvSource({
        "263.15, 0.9, 264.994, 0.999985, -119.20, 1253.43, -0.1868, 4.8212, 696.06, 2.1690",
        "313.15, 0.35, 207.210, 0.981265, -36.76, 1393.99, 0.4820, 5.4189, 868.61, 1.3842",
        "393.15, 0.3, 1399.955, 0.894522, 337.87, 1632.27, 1.5133, 5.1473, 802.25, 7.8548",
        "450, 0.1, 1629.333, 0.449642, 692.83, 2248.90, 2.1725, 6.0912, 820.78, 8.3218"
    })
    void agreesWithAnIndependentCalculation(ArgumentsAccessor row) {
        double w = row.getDouble(1);
        State liquid = flash.at(Given.TQ, row.getDouble(0), 0, new double[] {w, 1 - w});
        State vapour = liquid.vapour();
        double[] found = {
            liquid.p() / 1e3,
            vapour.w()[0],
            liquid.h() / 1e3,
            vapour.h() / 1e3,
            liquid.s() / 1e3,
            vapour.s() / 1e3,
            liquid.density(),
            vapour.density()
        };

        for (int i = 0; i < found.length; i++) {
            assertRoundsTo(found[i], row.get(i + 2, BigDecimal.class));
        }
    }

    /** An independent calculation gave these against Salavera's tables; either misprint of the source would nearly double the first. */
    @Test
    void hasItsKnownBias() {
        Deviation pressure = Deviation.of(fluid, fluid.datasets().get(0));
        Deviation density = Deviation.of(fluid, fluid.datasets().get(1));

        assertThat(pressure.bias()).isCloseTo(-0.078, within(0.001));
        assertThat(density.bias()).isCloseTo(0.0033, within(0.00005));
        assertThat(density.worst()).isCloseTo(0.0071, within(0.00005));
    }

    @Test
    void hasNoVapourFarAboveSaturation() {
        assertThat(flash.at(Given.TP, 235, 1e7, new double[] {0.9, 0.1}).region())
                .isEqualTo(Region.LIQUID);
    }
}

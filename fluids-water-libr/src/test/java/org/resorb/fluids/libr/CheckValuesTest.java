package org.resorb.fluids.libr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;
import org.resorb.fluid.PhaseProperties;

/** The values that the formulations' authors publish for checking a program. */
class CheckValuesTest {

    private static final double KILOJOULES_PER_KILOGRAM = 1e3 * SaturatedWater.MOLAR_MASS;

    @ParameterizedTest
    @CsvSource({
        "0.05, 300, 3025.1805, 54148.9, 69.931, 1603.9, 7.79057",
        "0.05, 450, 835097.47, 48984.9, 74.047, 12189.0, 36.5288",
        "0.10, 300, 2286.4858, 52985.4, 65.520, 1445.1, 7.66416",
        "0.10, 450, 647702.12, 48550.2, 70.305, 11555.2, 34.9553",
        "0.30, 350, 2237.3986, 47826.4, 66.597, 9072.1, 15.3214",
        "0.40, 450, 43075.149, 45941.8, 70.294, 21024.4, 33.3788"
    })
    void patekAndKlomfar(double x, double t, BigDecimal p, BigDecimal density, double cp, BigDecimal h, BigDecimal s) {
        SaturatedLiquid liquid = PatekKlomfar.at(t, x);
        assertDigits(liquid.lnPressure().exp().value(), p);
        assertDigits(1 / liquid.v().value(), density);
        assertDigits(liquid.h().value(), h);
        assertDigits(liquid.s().value(), s);
        // Their cp is a fit of its own; energy balances use the slope of h.
        assertThat(liquid.h().byT()).isCloseTo(cp, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({
        "300, 0.0035, 39.4913866, 2549.91145, 8.52238967, 1.91300162",
        "700, 0.0035, 92.3015898, 3335.68375, 10.1749996, 2.08141274",
        "700, 30, 0.00542946619, 2631.49474, 5.17540298, 10.3505092"
    })
    void if97Steam(double t, double megapascals, BigDecimal v, BigDecimal h, BigDecimal s, BigDecimal cp) {
        PhaseProperties steam = Steam.at(t, megapascals * 1e6).properties();
        assertDigits(steam.v() / SaturatedWater.MOLAR_MASS, v);
        assertDigits(steam.h() / KILOJOULES_PER_KILOGRAM, h);
        assertDigits(steam.s() / KILOJOULES_PER_KILOGRAM, s);
        assertDigits(Steam.at(t, megapascals * 1e6).byT(PhaseDerivatives.H) / KILOJOULES_PER_KILOGRAM, cp);
    }

    /** Liquid water is the salt-free end of the solution's equations, so it meets IF97 closely but not exactly. */
    @ParameterizedTest
    @CsvSource({
        "300, 0.00100215168, 115.331273, 0.392294792, 3536.58941",
        "500, 0.00120241800, 975.542239, 2.58041912, 2638897.76"
    })
    void if97WaterAtThreeMegapascals(double t, double v, double h, double s, double vapourPressure) {
        PhaseProperties water = new WaterLibr().properties(Phase.LIQUID, t, 3e6, new double[] {1, 0});
        assertThat(water.v() / SaturatedWater.MOLAR_MASS).isCloseTo(v, withinPercentage(0.2));
        assertThat(water.h() / KILOJOULES_PER_KILOGRAM).isCloseTo(h, withinPercentage(0.3));
        assertThat(water.s() / KILOJOULES_PER_KILOGRAM).isCloseTo(s, withinPercentage(0.3));
        assertThat(SaturatedWater.lnPressure(Jet.temperature(t)).exp().value())
                .isCloseTo(vapourPressure, withinPercentage(0.02));
    }

    private static void assertDigits(double actual, BigDecimal printed) {
        assertThat(actual).isCloseTo(printed.doubleValue(), within(printed.ulp().doubleValue()));
    }
}

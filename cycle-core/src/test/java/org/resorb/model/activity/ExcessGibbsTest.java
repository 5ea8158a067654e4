package org.resorb.model.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The activity coefficients, which come from differentiating GE, against the closed forms of the textbooks. */
class ExcessGibbsTest {

    private static final double T = 320;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.7, 1})
    void margules(double x1) {
        double x2 = 1 - x1;
        double a12 = 0.4 + 160 / T;
        double a21 = -0.3;

        double[] ln = ExcessGibbs.margules(new Coefficient(0.4, 160), Coefficient.of(a21), 0, 0, 0, 0)
                .lnGamma(T, x1);

        assertThat(ln)
                .containsExactly(
                        new double[] {x2 * x2 * (a12 + 2 * (a21 - a12) * x1), x1 * x1 * (a21 + 2 * (a12 - a21) * x2)},
                        within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.7, 1})
    void wilson(double x1) {
        double x2 = 1 - x1;
        double first = x1 + 0.12 * x2;
        double second = x2 + 0.78 * x1;
        double shared = 0.12 / first - 0.78 / second;

        double[] ln = ExcessGibbs.wilson(Coefficient.of(Math.log(0.12)), Coefficient.of(Math.log(0.78)))
                .lnGamma(T, x1);

        assertThat(ln)
                .containsExactly(
                        new double[] {x2 * shared - Math.log(first), -x1 * shared - Math.log(second)}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.7, 1})
    void nrtl(double x1) {
        double[] ln = ExcessGibbs.nrtl(Coefficient.of(0.67), new Coefficient(0, 1.93 * T), 0.4)
                .lnGamma(T, x1);

        assertThat(ln).containsExactly(new double[] {nrtl(x1, 0.67, 1.93), nrtl(1 - x1, 1.93, 0.67)}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.2, 0.7, 1})
    void uniquac(double x1) {
        double x2 = 1 - x1;
        double phi1 = 2.57 * x1 / (2.57 * x1 + 0.92 * x2);
        double theta1 = 2.34 * x1 / (2.34 * x1 + 1.4 * x2);
        double theta2 = 1 - theta1;
        double l1 = 5 * (2.57 - 2.34) - (2.57 - 1);
        double l2 = 5 * (0.92 - 1.4) - (0.92 - 1);
        double sizes = Math.log(phi1 / x1) + 5 * 2.34 * Math.log(theta1 / phi1) + (1 - phi1) * (l1 - 2.57 / 0.92 * l2);
        double forces = -2.34 * Math.log(theta1 + theta2 * 1.2)
                + theta2 * 2.34 * (1.2 / (theta1 + theta2 * 1.2) - 0.4 / (theta2 + theta1 * 0.4));

        ExcessGibbs model = ExcessGibbs.uniquac(
                Coefficient.of(Math.log(0.4)), Coefficient.of(Math.log(1.2)), 2.57, 2.34, 0.92, 1.4);

        assertThat(model.lnGamma(T, x1)[0]).isCloseTo(sizes + forces, within(1e-12));
    }

    private static double nrtl(double own, double tauOwn, double tauOther) {
        double other = 1 - own;
        double gOwn = Math.exp(-0.4 * tauOwn);
        double gOther = Math.exp(-0.4 * tauOther);
        return other
                * other
                * (tauOther * Math.pow(gOther / (own + other * gOther), 2)
                        + tauOwn * gOwn / Math.pow(other + own * gOwn, 2));
    }
}

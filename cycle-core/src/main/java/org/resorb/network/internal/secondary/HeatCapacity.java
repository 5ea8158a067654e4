package org.resorb.network.internal.secondary;

import org.hipparchus.analysis.polynomials.PolynomialsUtils;

/** A specific heat capacity that is a polynomial in temperature, with h and s counted from 0 °C. */
final class HeatCapacity {

    static final double ZERO_CELSIUS = 273.15;

    /** By rising powers of the temperature in kelvin. */
    private final double[] coefficients;

    private final double enthalpyAtZero;
    private final double entropyAtZero;

    /** From coefficients in J/(kg K), by rising powers of the temperature less {@code origin}. */
    HeatCapacity(double origin, double... coefficients) {
        this.coefficients = PolynomialsUtils.shift(coefficients, -origin);
        enthalpyAtZero = enthalpyIntegral(ZERO_CELSIUS);
        entropyAtZero = entropyIntegral(ZERO_CELSIUS);
    }

    double cp(double t) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * t + coefficients[i];
        }
        return sum;
    }

    double h(double t) {
        return enthalpyIntegral(t) - enthalpyAtZero;
    }

    double s(double t) {
        return entropyIntegral(t) - entropyAtZero;
    }

    private double enthalpyIntegral(double t) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = (sum + coefficients[i] / (i + 1)) * t;
        }
        return sum;
    }

    private double entropyIntegral(double t) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 1; i--) {
            sum = (sum + coefficients[i] / i) * t;
        }
        return sum + coefficients[0] * Math.log(t);
    }
}

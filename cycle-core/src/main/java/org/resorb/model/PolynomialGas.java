package org.resorb.model;

/** An ideal gas whose heat capacity is a polynomial in temperature. */
record PolynomialGas(double[] c) implements IdealGas {

    @Override
    public Properties at(double t) {
        double cp = c[0];
        double h = c[0] * t;
        double s = c[0] * Math.log(t);
        double power = 1;
        for (int k = 1; k < c.length; k++) {
            power *= t;
            double term = c[k] * power;
            cp += term;
            h += term * t / (k + 1);
            s += term / k;
        }
        return new Properties(cp, h, s);
    }
}

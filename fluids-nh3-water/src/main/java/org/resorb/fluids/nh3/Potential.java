package org.resorb.fluids.nh3;

/** A molar Gibbs energy h - T s at one temperature and pressure, by its first and second derivatives, in SI units. */
record Potential(double h, double s, double v, double cp, double vByT, double vByP) {

    /** A constant entropy and nothing else. */
    static Potential entropy(double s) {
        return new Potential(0, s, 0, 0, 0, 0);
    }

    Potential plus(double factor, Potential other) {
        return new Potential(
                h + factor * other.h,
                s + factor * other.s,
                v + factor * other.v,
                cp + factor * other.cp,
                vByT + factor * other.vByT,
                vByP + factor * other.vByP);
    }
}

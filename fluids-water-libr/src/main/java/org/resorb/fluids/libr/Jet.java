package org.resorb.fluids.libr;

/** A value with its derivatives by temperature and by the mole fraction of salt, carried through arithmetic. */
record Jet(double value, double byT, double byX) {

    static Jet temperature(double t) {
        return new Jet(t, 1, 0);
    }

    static Jet salt(double x) {
        return new Jet(x, 0, 1);
    }

    static Jet water(double salt) {
        return new Jet(1 - salt, 0, -1);
    }

    /** A function of this one, given that function's value and slope here. */
    Jet through(double outer, double slope) {
        return new Jet(outer, slope * byT, slope * byX);
    }

    Jet plus(double constant) {
        return new Jet(value + constant, byT, byX);
    }

    Jet plus(Jet other) {
        return new Jet(value + other.value, byT + other.byT, byX + other.byX);
    }

    Jet minus(Jet other) {
        return new Jet(value - other.value, byT - other.byT, byX - other.byX);
    }

    Jet times(double factor) {
        return through(value * factor, factor);
    }

    Jet times(Jet other) {
        return new Jet(
                value * other.value, byT * other.value + value * other.byT, byX * other.value + value * other.byX);
    }

    Jet inverse() {
        double inverse = 1 / value;
        return through(inverse, -inverse * inverse);
    }

    Jet sqrt() {
        double root = Math.sqrt(value);
        return through(root, 0.5 / root);
    }

    Jet exp() {
        double exp = Math.exp(value);
        return through(exp, exp);
    }

    Jet log() {
        return through(Math.log(value), 1 / value);
    }
}

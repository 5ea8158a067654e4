package org.resorb.model.activity;

/**
 * A value with its first and second derivatives by temperature and by mole fraction, so that a model is written once,
 * as a potential, and everything else follows exactly.
 */
record Jet(double value, double t, double x, double tt, double tx, double xx) {

    static Jet ofTemperature(double value, double slope, double curvature) {
        return new Jet(value, slope, 0, curvature, 0, 0);
    }

    static Jet temperature(double t) {
        return ofTemperature(t, 1, 0);
    }

    static Jet fraction(double x) {
        return new Jet(x, 0, 1, 0, 0, 0);
    }

    Jet plus(Jet b) {
        return new Jet(value + b.value, t + b.t, x + b.x, tt + b.tt, tx + b.tx, xx + b.xx);
    }

    Jet plus(double b) {
        return new Jet(value + b, t, x, tt, tx, xx);
    }

    Jet minus(Jet b) {
        return plus(b.times(-1));
    }

    Jet times(double b) {
        return new Jet(value * b, t * b, x * b, tt * b, tx * b, xx * b);
    }

    Jet times(Jet b) {
        return new Jet(
                value * b.value,
                t * b.value + value * b.t,
                x * b.value + value * b.x,
                tt * b.value + 2 * t * b.t + value * b.tt,
                tx * b.value + t * b.x + x * b.t + value * b.tx,
                xx * b.value + 2 * x * b.x + value * b.xx);
    }

    Jet over(Jet b) {
        double inverse = 1 / b.value;
        return times(b.chain(inverse, -inverse * inverse, 2 * inverse * inverse * inverse));
    }

    Jet ln() {
        return chain(Math.log(value), 1 / value, -1 / (value * value));
    }

    Jet exp() {
        double e = Math.exp(value);
        return chain(e, e, e);
    }

    /** A function of this, from the function's own value and derivatives. */
    private Jet chain(double f, double slope, double curvature) {
        return new Jet(
                f,
                slope * t,
                slope * x,
                slope * tt + curvature * t * t,
                slope * tx + curvature * t * x,
                slope * xx + curvature * x * x);
    }
}

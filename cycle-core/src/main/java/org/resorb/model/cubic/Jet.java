package org.resorb.model.cubic;

/** A function's value with its first and second derivative. */
record Jet(double value, double first, double second) {

    static final Jet ONE = new Jet(1, 0, 0);

    Jet times(Jet other) {
        return new Jet(
                value * other.value,
                first * other.value + value * other.first,
                second * other.value + 2 * first * other.first + value * other.second);
    }

    Jet exp() {
        double exp = Math.exp(value);
        return new Jet(exp, exp * first, exp * (second + first * first));
    }

    Jet sqrt() {
        double root = Math.sqrt(value);
        double half = 0.5 / root;
        double slope = first * half;
        return new Jet(root, slope, (second - 2 * slope * slope) * half);
    }

    /** This function times a factor, as a function of a variable that changes the present one at a constant rate. */
    Jet scaled(double factor, double rate) {
        return new Jet(factor * value, factor * rate * first, factor * rate * rate * second);
    }
}

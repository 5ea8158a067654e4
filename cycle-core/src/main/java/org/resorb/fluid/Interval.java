package org.resorb.fluid;

/** A closed interval of SI values. */
public record Interval(double min, double max) {

    /** Any mass or mole fraction. */
    public static final Interval UNIT = new Interval(0, 1);

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** The nearest value inside. */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}

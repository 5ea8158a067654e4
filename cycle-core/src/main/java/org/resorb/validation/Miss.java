package org.resorb.validation;

import org.resorb.units.Quantity;

/**
 * By how much a case misses what it should meet.
 *
 * @param size relative; infinite for a fault that has no size
 */
record Miss(double size, String what) {

    static final Miss NONE = new Miss(0, "");

    static Miss fault(String what) {
        return new Miss(Double.POSITIVE_INFINITY, what);
    }

    static Miss of(String what, double difference, double scale) {
        double size = Math.abs(difference / scale);
        return Double.isFinite(size) ? new Miss(size, what) : fault(what + ": not a finite number");
    }

    /** The worse of this and another. */
    Miss or(Miss other) {
        return other.size > size ? other : this;
    }

    Miss or(String otherWhat, double difference, double scale) {
        return or(of(otherWhat, difference, scale));
    }

    boolean isWithin(double tolerance) {
        return size <= tolerance;
    }

    @Override
    public String toString() {
        return Double.isFinite(size) ? what + " misses by " + Quantity.DIMENSIONLESS.format(size) : what;
    }
}

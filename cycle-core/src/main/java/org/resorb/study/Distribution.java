package org.resorb.study;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.resorb.InputException;
import org.resorb.fluid.Interval;

/** A probability distribution, given by its quantile function. */
@FunctionalInterface
public interface Distribution {

    /** The value that is not exceeded with this probability, which is strictly between 0 and 1. */
    double quantile(double probability);

    /** False for a value that is certain. */
    default boolean varies() {
        return quantile(0.001) < quantile(0.999);
    }

    static Distribution uniform(Interval range) {
        return probability -> range.clamp(range.min() + probability * (range.max() - range.min()));
    }

    /** A normal distribution, cut off where values stop making sense, as an efficiency does at 1. */
    static Distribution normal(double mean, double standardDeviation, Interval allowed) {
        if (!(standardDeviation > 0) || !allowed.contains(mean)) {
            throw new InputException("a normal distribution needs an allowed mean and a standard deviation above zero");
        }
        NormalDistribution normal = new NormalDistribution(mean, standardDeviation);
        double low = normal.cumulativeProbability(allowed.min());
        double high = normal.cumulativeProbability(allowed.max());
        return probability -> allowed.clamp(normal.inverseCumulativeProbability(low + probability * (high - low)));
    }
}

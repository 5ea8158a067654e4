package org.resorb.flash.internal;

/** The overall composition of one flash, and the mass balance of its split into liquid and vapour. */
final class Feed {

    final Fluid fluid;
    final double[] w;

    /** The substances that are both present and volatile. */
    final int[] active;

    /** The mass fraction that never evaporates. */
    final double salt;

    /** The vapour fractions between which the liquid stays within the provider's reach. */
    final double leastQ;

    final double mostQ;

    Feed(Fluid fluid, double[] w) {
        this.fluid = fluid;
        this.w = w;
        int count = 0;
        double fixed = 0;
        double least = 0;
        double most = 1;
        for (int i = 0; i < w.length; i++) {
            if (w[i] > 0 && fluid.isVolatile[i]) {
                count++;
            } else if (w[i] > 0) {
                fixed += w[i];
                least = Math.max(least, 1 - w[i] / fluid.reach[i].min());
                most = Math.min(most, 1 - w[i] / fluid.reach[i].max());
            }
        }
        active = new int[count];
        for (int i = w.length - 1; i >= 0; i--) {
            if (w[i] > 0 && fluid.isVolatile[i]) {
                active[--count] = i;
            }
        }
        salt = fixed;
        leastQ = least;
        mostQ = fixed > 0 ? Math.min(most, (1 - fixed) * (1 - 1e-12)) : 1;
    }

    boolean isPure() {
        return active.length == 1 && salt == 0;
    }

    /**
     * The root of the Rachford-Rice equation, or the nearer of {@link #leastQ} and {@link #mostQ}.
     *
     * @param k the vapour's mass fractions over the liquid's
     */
    double vapourFraction(double[] k) {
        double low = leastQ;
        double high = mostQ;
        if (excess(k, low) <= 0) {
            return low;
        }
        if (excess(k, high) >= 0) {
            return high;
        }
        if (w.length == 2) {
            return -(w[0] / (k[1] - 1) + w[1] / (k[0] - 1));
        }
        double q = (low + high) / 2;
        for (int iteration = 0; iteration < 200; iteration++) {
            double slope = 0;
            for (int i = 0; i < w.length; i++) {
                double term = (k[i] - 1) / (1 - q + q * k[i]);
                slope += w[i] > 0 ? w[i] * term * term : 0;
            }
            double step = excess(k, q) / slope;
            if (Math.abs(step) <= 1e-9 * (1 - q)) {
                return q + step;
            }
            low = step > 0 ? q : low;
            high = step > 0 ? high : q;
            q = q + step > low && q + step < high ? q + step : (low + high) / 2;
        }
        return q;
    }

    /** Multiplies all ratios by the one factor that closes the balance at this vapour fraction, and returns it. */
    double balance(double[] k, double q) {
        double factor = w.length == 2 && !isPure() ? binaryFactor(k, q) : factor(k, q);
        for (int i = 0; i < k.length; i++) {
            k[i] *= factor;
        }
        return factor;
    }

    /** The liquid's amounts per kilogram of liquid; they sum to one only where the balance closes. */
    double[] liquid(double[] k, double q) {
        double[] amounts = new double[w.length];
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = w[i] > 0 ? w[i] / (1 - q + q * k[i]) : 0;
        }
        return amounts;
    }

    static double[] vapour(double[] k, double[] liquid) {
        double[] amounts = new double[k.length];
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = k[i] * liquid[i];
        }
        return amounts;
    }

    private double excess(double[] k, double q) {
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            sum += w[i] > 0 ? w[i] * (k[i] - 1) / (1 - q + q * k[i]) : 0;
        }
        return sum;
    }

    private double binaryFactor(double[] k, double q) {
        double square = q * k[0] * k[1];
        double linear = k[0] * (w[0] * (1 - q) - w[1] * q) + k[1] * (w[1] * (1 - q) - w[0] * q);
        double root = Math.sqrt(linear * linear + 4 * square * (1 - q));
        return linear > 0 ? 2 * (1 - q) / (linear + root) : (root - linear) / (2 * square);
    }

    /** Newton's method on the reciprocal of the liquid's sum, which rises to the root from the bubble point. */
    private double factor(double[] k, double q) {
        double bubble = 0;
        for (int i : active) {
            bubble += w[i] * k[i];
        }
        double factor = 1 / bubble;
        for (int iteration = 0; iteration < 200; iteration++) {
            double excess = salt > 0 ? -salt / (1 - q) : 0;
            double slope = 0;
            for (int i : active) {
                double share = 1 / (1 - q + q * factor * k[i]);
                excess += w[i] * (factor * k[i] - 1) * share;
                slope += w[i] * k[i] * share * share;
            }
            double step = -(1 - q * excess) * excess / slope;
            factor += step;
            if (step <= 1e-8 * factor) {
                break;
            }
        }
        return factor;
    }
}

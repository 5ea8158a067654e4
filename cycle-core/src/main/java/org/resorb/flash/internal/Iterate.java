package org.resorb.flash.internal;

import org.jspecify.annotations.Nullable;
import org.resorb.flash.State;
import org.resorb.fluid.Interval;

/** A guess at a two-phase state, which an iteration changes in place, and the ways to make a first one. */
final class Iterate {

    /** The slope of ln p over 1/T for a typical refrigerant, in K. */
    private static final double TYPICAL_SLOPE = -2800;

    double t;
    double p;
    double q;

    /** The vapour's mass fractions over the liquid's; zero for a substance that is not active. */
    final double[] k;

    Iterate(double t, double p, double q, double[] k) {
        this.t = t;
        this.p = p;
        this.q = q;
        this.k = k;
    }

    Iterate copy() {
        return new Iterate(t, p, q, k.clone());
    }

    /** The phases of a known state, if it has two that hold every active substance of this feed. */
    static @Nullable Iterate from(Feed feed, @Nullable State near) {
        if (near == null || near.liquid() == null || near.vapour() == null) {
            return null;
        }
        double[] k = new double[feed.w.length];
        for (int i : feed.active) {
            k[i] = near.vapour().w()[i] / near.liquid().w()[i];
            if (!(k[i] > 0 && k[i] < Double.POSITIVE_INFINITY)) {
                return null;
            }
        }
        return new Iterate(near.t(), near.p(), near.q(), k);
    }

    /** The ratios that the fugacity coefficients of two phases imply. */
    static Iterate between(Feed feed, Point liquid, Point vapour, double q) {
        double[] k = new double[feed.w.length];
        for (int i : feed.active) {
            k[i] = liquid.ratio(vapour, i);
        }
        return new Iterate(liquid.t(), liquid.p(), q, k);
    }

    /** The split that the rough volatilities give at a temperature and pressure. */
    static Iterate atTemperatureAndPressure(Feed feed, double t, double p) {
        Iterate guess = unsplit(feed, t, feed.leastQ);
        double[] k = guess.k;
        double[] liquid = feed.liquid(k, guess.q);
        guess.p = p;
        double[] lnVolatility = feed.fluid.volatility.ln(t, feed.fluid.moleFractions(liquid));
        for (int i : feed.active) {
            k[i] = Math.exp(lnVolatility[i]) / p;
        }
        // Molar masses part the ratios of mass fractions from those of mole fractions, by a factor common to all.
        double[] vapour = Feed.vapour(k, liquid);
        Fluid.normalise(vapour);
        double factor = feed.salt > 0 ? feed.fluid.moles(vapour) / feed.fluid.moles(liquid) : 1;
        for (int i : feed.active) {
            k[i] *= factor;
        }
        guess.q = feed.vapourFraction(k);
        return guess;
    }

    /** The pressure and split that the rough volatilities give at a temperature and vapour fraction. */
    static Iterate atTemperature(Feed feed, double t, double q) {
        Iterate guess = unsplit(feed, t, q);
        guess.estimatePressure(feed);
        if (q > 0 && feed.active.length > 1) {
            guess.estimatePressure(feed);
        }
        return guess;
    }

    /** The temperature, within the range, and split that the rough volatilities give at a pressure. */
    static Iterate atPressure(Feed feed, double p, double q) {
        Interval range = feed.fluid.temperature;
        Iterate guess = unsplit(feed, range.clamp(300), q);
        double slope = TYPICAL_SLOPE;
        double lastMiss = 0;
        double lastStep = 0;
        for (int iteration = 0; iteration < 8; iteration++) {
            guess.estimatePressure(feed);
            double miss = Math.log(guess.p / p);
            if (iteration > 0) {
                slope = Math.max(4 * TYPICAL_SLOPE, Math.min(0.2 * TYPICAL_SLOPE, (miss - lastMiss) / lastStep));
            }
            double inverse = 1 / guess.t;
            double next = range.clamp(1 / Math.max(inverse - miss / slope, 0.5 * inverse));
            lastMiss = miss;
            lastStep = 1 / next - inverse;
            guess.t = next;
            if (lastStep == 0 || (iteration > 0 && Math.abs(miss) < 0.1)) {
                break;
            }
        }
        guess.p = p;
        return guess;
    }

    private static Iterate unsplit(Feed feed, double t, double q) {
        double[] k = new double[feed.w.length];
        for (int i : feed.active) {
            k[i] = feed.salt > 0 ? (1 - q) / (1 - q - feed.salt) : 1;
        }
        return new Iterate(t, 0, q, k);
    }

    private void estimatePressure(Feed feed) {
        Fluid fluid = feed.fluid;
        double[] lnVolatility = fluid.volatility.ln(t, fluid.moleFractions(feed.liquid(k, q)));
        for (int i : feed.active) {
            k[i] = Math.exp(lnVolatility[i]);
        }
        double factor = feed.balance(k, q);
        double[] liquid = feed.liquid(k, q);
        p = fluid.moles(Feed.vapour(k, liquid)) / (fluid.moles(liquid) * factor);
    }
}

package org.resorb.flash.internal;

import org.jspecify.annotations.Nullable;
import org.resorb.flash.Given;
import org.resorb.flash.State;
import org.resorb.flash.internal.Stability.Trial;
import org.resorb.fluid.Isotherm;
import org.resorb.fluid.Phase;

/** The last resorts at given T and p, for a feed that is not stable as one phase. Both lead up to Newton's method. */
record SlowSplit(Feed feed, double t, double p) {

    /** Successive substitution from the minima of the tangent-plane distance, which serves near a critical point. */
    @Nullable
    State bySubstitution(@Nullable Stability unstable) {
        Iterate at = Iterate.atTemperatureAndPressure(feed, t, p);
        if (unstable != null) {
            Trial heavy = unstable.search(Phase.LIQUID, true);
            Trial light = unstable.search(Phase.VAPOUR, true);
            for (int i : feed.active) {
                at.k[i] = fraction(light, i) / fraction(heavy, i);
            }
        }
        Isotherm isotherm = feed.fluid.provider.isotherm(t);
        Split split = new Split(feed, Given.TP, t);
        for (int round = 1; round <= 512; round++) {
            State found = Integer.bitCount(round) == 1 ? split.solve(at.copy()) : null;
            if (found != null) {
                return found;
            }
            double q = feed.vapourFraction(at.k);
            feed.balance(at.k, q);
            double[] liquid = feed.liquid(at.k, q);
            at = Iterate.between(
                    feed,
                    Point.of(feed.fluid, isotherm, Phase.LIQUID, t, p, liquid),
                    Point.of(feed.fluid, isotherm, Phase.VAPOUR, t, p, Feed.vapour(at.k, liquid)),
                    q);
        }
        return null;
    }

    private double fraction(@Nullable Trial trial, int substance) {
        return (trial != null && trial.splits() ? trial.point().w() : feed.w)[substance];
    }

    /**
     * Bisects the salt left in the liquid on the boiling pressure, which falls as it rises. Substitution would diverge
     * in so non-ideal a solution.
     */
    @Nullable
    State byBisection() {
        double weak = feed.salt / (1 - feed.leastQ);
        double strong = feed.salt / (1 - feed.mostQ);
        Split boiling = new Split(feed, Given.TQ, 0);
        Split split = new Split(feed, Given.TP, t);
        for (int round = 0; round < 50; round++) {
            double salt = (weak + strong) / 2;
            Iterate at = Iterate.atTemperature(feed, t, Math.max(0, 1 - feed.salt / salt));
            boolean boils = boiling.solve(at) != null;
            // Where no state is found the pressure has run off, which still tells the side.
            boolean isWeak = at.p > p;
            at.p = p;
            State found = boils ? split.solve(at) : null;
            if (found != null) {
                return found;
            }
            weak = isWeak ? salt : weak;
            strong = isWeak ? strong : salt;
        }
        return null;
    }
}

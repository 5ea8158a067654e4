package org.resorb.flash;

import org.jspecify.annotations.Nullable;

/**
 * An equilibrium state, per kilogram, in SI units.
 *
 * @param q the vapour mass fraction: 0 for any liquid and 1 for any vapour
 * @param w mass fractions; callers must not change the array
 * @param liquid the liquid of a saturated or two-phase state, otherwise null
 * @param vapour the vapour of a saturated or two-phase state, otherwise null
 */
public record State(
        double t,
        double p,
        double h,
        double s,
        double v,
        double q,
        double[] w,
        @Nullable State liquid,
        @Nullable State vapour) {

    public Region region() {
        if (q <= 0) {
            return Region.LIQUID;
        }
        return q >= 1 ? Region.VAPOUR : Region.TWO_PHASE;
    }

    /** Density in kg/m3. */
    public double density() {
        return 1 / v;
    }
}

package org.resorb.model;

import static org.resorb.fluid.PropertyProvider.GAS_CONSTANT;

/** An ideal gas whose vibrations are harmonic oscillators. */
record PlanckEinsteinGas(double c0, double[] v, double[] theta) implements IdealGas {

    @Override
    public Properties at(double t) {
        double cp = c0;
        double h = c0;
        double s = c0 * Math.log(t);
        for (int k = 0; k < v.length; k++) {
            double u = theta[k] / t;
            double excited = Math.exp(-u);
            double energy = u * excited / (1 - excited);
            cp += v[k] * energy * (u + energy);
            h += v[k] * energy;
            s += v[k] * (energy - lnGround(excited));
        }
        return new Properties(GAS_CONSTANT * cp, GAS_CONSTANT * t * h, GAS_CONSTANT * s);
    }

    /** ln(1 - e). Most vibrations are barely excited, and then a series is as exact and much faster. */
    private static double lnGround(double e) {
        return e > 5e-3
                ? Math.log(1 - e)
                : -e * (1 + e * (0.5 + e * (1.0 / 3 + e * (0.25 + e * (0.2 + e * (1.0 / 6))))));
    }
}

package org.resorb.fluids.nh3;

import org.resorb.fluid.SolidLimit;

/** The triple-point line of ammonia/water in IAPWS G4-01: four solids, which meet in three eutectics. */
final class FreezingLine {

    static final double AMMONIA_TRIPLE_POINT = 195.495;

    private FreezingLine() {}

    /** The limit at a mole fraction of ammonia. */
    static SolidLimit at(double x) {
        if (x <= 0.33367) {
            return freezes("water", 273.16 * (1 - 0.3439823 * x - 1.3274271 * x * x - 274.973 * Math.pow(x, 7)));
        }
        if (x <= 0.58396) {
            return freezes("ammonia monohydrate", 193.549 * (1 - 4.987368 * (x - 0.5) * (x - 0.5)));
        }
        if (x <= 0.81473) {
            double d = x - 2.0 / 3;
            return freezes("ammonia hemihydrate", 194.380 * (1 - 4.886151 * d * d + 10.37298 * d * d * d));
        }
        return freezes("ammonia", AMMONIA_TRIPLE_POINT * (1 - 0.323998 * (1 - x) - 15.87560 * Math.pow(1 - x, 4)));
    }

    private static SolidLimit freezes(String solid, double temperature) {
        return new SolidLimit(temperature, SolidLimit.Kind.FREEZING, solid);
    }
}

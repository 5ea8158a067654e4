package org.resorb.fluids.libr;

/**
 * Water with lithium bromide by Pátek and Klomfar, Int. J. Refrig. 29 (2006) 566-578.
 *
 * <p>The published series for h and s have a pole at 221 K, and give a negative heat capacity for cold solutions far
 * inside the crystallised region. Below a floor they are therefore continued at the heat capacity they have there.
 */
final class PatekKlomfar {

    /** The mole fraction of salt at which the formulation ends. */
    static final double MAX_SALT = 0.4;

    private static final double POLE = 221;
    private static final double TC = SaturatedWater.CRITICAL_TEMPERATURE;

    private PatekKlomfar() {}

    /** The solution at a mole fraction x of undissociated salt. */
    static SaturatedLiquid at(double t, double x) {
        double y = MAX_SALT - x;
        double x2 = x * x;
        double x3 = x * x2;
        double x4 = x2 * x2;
        double x5 = x2 * x3;
        double x6 = x3 * x3;
        double x7 = x3 * x4;
        double y2 = y * y;
        double y3 = y * y2;
        double y4 = y2 * y2;
        double y5 = y2 * y3;
        double y6 = y3 * y3;
        double y7 = y3 * y4;
        Quintic enthalpy = new Quintic(
                2.27431 * x - 7.99511 * x * y + 385.239 * x2 * y6 - 16394 * x3 * y6 - 422.562 * x6 * y2,
                0.113314 * x - 8.33474 * x3 - 17383.3 * x5 * y4,
                6.49763 * x4 + 3245.52 * x5 * y4 - 13464.3 * x5 * y5 + 39932.2 * x6 * y5 - 2.58877e5 * x6 * y6,
                -0.00193046 * x
                        + 2.80616 * x2 * y3
                        - 40.4479 * x2 * y5
                        + 145.342 * x2 * y7
                        - 2.74873 * x5
                        - 449.743 * x6 * y3
                        - 12.1794 * x7 * y,
                -0.00583739 * x
                        + 0.23391 * x * y4
                        + 0.341888 * x2 * y2
                        + 8.85259 * x2 * y6
                        - 17.8731 * x2 * y7
                        + 0.0735179 * x3,
                -1.7943e-4 * x + 0.00184261 * x * y - 0.00624282 * x * y2 + 0.00684765 * x * y3);
        Quintic entropy = new Quintic(
                1.53091 * x - 4.52564 * x * y + 698.302 * x2 * y6 - 21666.4 * x3 * y6 - 1475.33 * x6 * y2,
                0.0847012 * x - 6.59523 * x3 - 29533.1 * x5 * y4,
                0.00956314 * x
                        - 0.188679 * x2
                        + 9.31752 * x2 * y4
                        + 5.78104 * x4
                        + 13893.1 * x5 * y4
                        - 17176.2 * x5 * y5
                        + 415.108 * x6 * y2
                        - 55564.7 * x6 * y5,
                -0.00423409 * x + 30.5242 * x3 * y4 - 1.6762 * x5 + 14.8283 * x7 * y,
                0.00303055 * x - 0.040181 * x * y2 + 0.149252 * x * y4 + 2.5924 * x2 * y7 - 0.177421 * x3 * y,
                -6.9965e-5 * x + 6.05007e-4 * x * y - 0.00165228 * x * y2 + 0.00122966 * x * y3);
        double reduced = t / TC;
        double dewPoint = t
                - (-241.303 * x3 + 1.9175e7 * x4 * y5 - 1.75521e8 * x4 * y6 + 3.2543e7 * x4 * x4 * y3)
                - (392.571 * x - 2126.26 * x * y2 + 1.85127e8 * x4 * y6 + 1912.16 * x6) * reduced;
        double cube = reduced * reduced * reduced;
        double saltDensity = SaturatedWater.CRITICAL_DENSITY * (1.746 + 4.709 * cube * cube);

        double fitted = Math.max(t, floor(x));
        double tau = TC / (fitted - POLE);
        double h = enthalpy.value(tau);
        double s = entropy.value(tau);
        if (t < fitted) {
            double tauSlope = -tau * tau / TC;
            h += enthalpy.slope(tau) * tauSlope * (t - fitted);
            s += entropy.slope(tau) * tauSlope * fitted * Math.log(t / fitted);
        }
        SaturatedWater water = SaturatedWater.at(t);
        return new SaturatedLiquid(
                SaturatedWater.pressure(dewPoint),
                (1 - x) * water.h() + SaturatedWater.CRITICAL_ENTHALPY * h,
                (1 - x) * water.s() + SaturatedWater.CRITICAL_ENTROPY * s,
                1 / ((1 - x) * water.density() + x * saltDensity));
    }

    /** 0 °C up to 55 % salt, then rising smoothly, within 1 K of the crystallisation line or below it. */
    private static double floor(double x) {
        double excess = Math.max(0, x - 0.2);
        return SaturatedWater.FREEZING_POINT + 500 * excess * excess / (excess + 0.03);
    }

    private record Quintic(double c0, double c1, double c2, double c3, double c4, double c5) {

        double value(double z) {
            return c0 + z * (c1 + z * (c2 + z * (c3 + z * (c4 + z * c5))));
        }

        double slope(double z) {
            return c1 + z * (2 * c2 + z * (3 * c3 + z * (4 * c4 + z * 5 * c5)));
        }
    }
}

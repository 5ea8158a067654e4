package org.resorb.fluids.libr;

/**
 * Saturated liquid water in molar SI units, as Pátek and Klomfar (2006) give it, on the reference state of IAPWS-95
 * and IF97. The equations carry on smoothly over supercooled water.
 */
record SaturatedWater(double h, double s, double density) {

    static final double MOLAR_MASS = 0.018015268;
    static final double FREEZING_POINT = 273.15;
    static final double CRITICAL_TEMPERATURE = 647.096;
    static final double CRITICAL_DENSITY = 17873;
    static final double CRITICAL_ENTHALPY = 37548.5;
    static final double CRITICAL_ENTROPY = 79.3933;

    private static final double CRITICAL_PRESSURE = 22.064e6;

    static SaturatedWater at(double t) {
        double theta = 1 - t / CRITICAL_TEMPERATURE;
        // rN is theta^(N/3).
        double r1 = Math.exp(Math.log(theta) / 3);
        double root = Math.sqrt(theta);
        double r2 = r1 * r1;
        double r5 = r2 * theta;
        double r8 = r5 * theta;
        double r16 = r8 * r8;
        double r24 = r16 * r8;
        double r43 = r24 * r16 * theta;
        double r110 = r43 * r43 * r24;
        double h = 1 - 0.437196 * r1 + 0.30344 * r2 - 1.29582 * r1 * root - 0.17641 * r8 * r1 * root;
        double s = 1 - 0.334112 * r1 - 0.847987 * theta - 0.91198 * r8 - 1.64046 * r24;
        double density = 1
                + 1.99274064 * r1
                + 1.09965342 * r2
                - 0.510839303 * r5
                - 1.75493479 * r16
                - 45.5170352 * r43
                - 6.7469445e5 * r110;
        return new SaturatedWater(CRITICAL_ENTHALPY * h, CRITICAL_ENTROPY * s, CRITICAL_DENSITY * density);
    }

    /** The vapour pressure in Pa. */
    static double pressure(double t) {
        double theta = 1 - t / CRITICAL_TEMPERATURE;
        double root = Math.sqrt(theta);
        double cube = theta * theta * theta;
        double sum = theta * (-7.85951783 + 1.84408259 * root)
                + cube * (-11.7866497 + 22.6807411 * root + theta * (-15.9618719 + 1.80122502 * cube * root));
        return CRITICAL_PRESSURE * Math.exp(CRITICAL_TEMPERATURE / t * sum);
    }
}

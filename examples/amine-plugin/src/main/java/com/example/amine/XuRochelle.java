package com.example.amine;

/**
 * The pressure of CO2 over an amine solution at a loading L, in moles of CO2 per mole of amine:
 *
 * <pre>ln(p / kPa) = a1 - a2 / T + a3 L + a4 L^2 + a5 L / T + a6 L^2 / T</pre>
 *
 * <p>This is equation 5.8 of Rubio Gallego (2019), which prints Pa for what its data show to be kPa. Read as
 * ln p = A(L) - B(L) / T, it also gives the heat and entropy of absorption, R B and R A.
 */
record XuRochelle(double a1, double a2, double a3, double a4, double a5, double a6) {

    private static final double LN_KILOPASCAL = Math.log(1e3);

    /** ln(p / Pa). */
    double lnPressure(double t, double loading) {
        return LN_KILOPASCAL + a1 - a2 / t + loading * (a3 + a5 / t + loading * (a4 + a6 / t));
    }

    /** The integral of A from no loading to this one. */
    double entropyIntegral(double loading) {
        return loading * (LN_KILOPASCAL + a1 + loading * (a3 / 2 + loading * a4 / 3));
    }

    /** The integral of B, in K. */
    double heatIntegral(double loading) {
        return loading * (a2 - loading * (a5 / 2 + loading * a6 / 3));
    }
}

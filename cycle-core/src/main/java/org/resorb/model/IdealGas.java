package org.resorb.model;

/** A pure substance as an ideal gas. Enthalpy and entropy have an arbitrary zero. */
@FunctionalInterface
public interface IdealGas {

    /**
     * Molar properties at one temperature.
     *
     * @param cp J/(mol K)
     * @param h J/mol
     * @param s J/(mol K) at 1 Pa; at a pressure p it is lower by R ln(p / Pa)
     */
    record Properties(double cp, double h, double s) {}

    Properties at(double t);

    /** cp in J/(mol K) = c[0] + c[1] T + c[2] T^2 + ..., with T in K. */
    static IdealGas polynomial(double... c) {
        return new PolynomialGas(c.clone());
    }

    /**
     * cp / R = c0 + sum of v u^2 e^u / (e^u - 1)^2, with u = theta / T.
     *
     * @param theta K, one for each entry of {@code v}
     */
    static IdealGas planckEinstein(double c0, double[] v, double[] theta) {
        if (v.length != theta.length) {
            throw new IllegalArgumentException("each Planck-Einstein term needs one weight and one temperature");
        }
        return new PlanckEinsteinGas(c0, v.clone(), theta.clone());
    }
}

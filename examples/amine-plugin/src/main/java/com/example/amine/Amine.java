package com.example.amine;

import org.resorb.fluid.Interval;

/**
 * A solvent of 30 % amine in water by mass. One mole of solvent is the amount that holds one mole of amine, so that the
 * loading is x_CO2 / x_solvent. The pressure equations are Rubio Gallego's (2019); the volumes are fitted to that
 * thesis's densities up to 10 MPa.
 */
enum Amine {
    MEA(
            "monoethanolamine",
            0.061083,
            new XuRochelle(22.13, 15563.50, 49.07, -67.19, 9119.34, 7247.48),
            // The equation turns over above 0.77 at 100 °C.
            new Interval(0.45, 0.75),
            new Volume(196.72e-6, 0.0889e-6, 17.31e-6)),
    DMAE(
            "2-(dimethylamino)ethanol",
            0.089136,
            new XuRochelle(19.30, 5622.52, 27.23, -30.25, -9572.38, 12083.66),
            new Interval(0.34, 1.16),
            new Volume(289.07e-6, 0.1857e-6, 23.38e-6)),
    TEA(
            "triethanolamine",
            0.149188,
            new XuRochelle(21.17, 6063.76, 10.27, -12.04, -1439.22, 3608.63),
            new Interval(0.27, 1.25),
            new Volume(466.60e-6, 0.2793e-6, 21.22e-6));

    private static final double MASS_FRACTION = 0.3;

    final String fullName;

    /** Of the solvent, in kg/mol. */
    final double molarMass;

    final XuRochelle pressure;

    /** The loadings that were measured and at which the pressure equation rises. */
    final Interval loadings;

    final Volume volume;

    Amine(String fullName, double amineMolarMass, XuRochelle pressure, Interval loadings, Volume volume) {
        this.fullName = fullName;
        this.molarMass = amineMolarMass / MASS_FRACTION;
        this.pressure = pressure;
        this.loadings = loadings;
        this.volume = volume;
    }

    /** In m3 per mole of solvent: at 40 °C without CO2, and its slopes. */
    record Volume(double unloaded, double byT, double byLoading) {

        double at(double t, double loading) {
            return unloaded + byT * (t - 313.15) + byLoading * loading;
        }
    }
}

package org.resorb.network.internal.secondary;

import static org.resorb.network.internal.secondary.HeatCapacity.ZERO_CELSIUS;

import org.resorb.InputException;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Substance;

/**
 * Melinder's polynomials for a glycol in water. Rows go by powers of the mass percentage less {@code meanPercent},
 * columns by powers of the temperature less {@code meanCelsius}.
 *
 * @param freezing °C, without the published terms in temperature, which amount to 0.01 K
 */
record Glycol(
        String name,
        double molarMass,
        double meanPercent,
        double meanCelsius,
        double[][] freezing,
        double[][] cp,
        double[][] density) {

    private static final int MAX_PERCENT = 60;

    static final Glycol ETHYLENE = new Glycol(
            "ethylene-glycol",
            0.062068,
            30.8462,
            31.728,
            new double[][] {{-15.25}, {-0.808}, {-1.334e-2}, {-7.293e-5}, {1.006e-6}, {1.14e-9}},
            new double[][] {
                {3737, 2.93, -4.675e-3, -1.389e-5},
                {-17.99, 0.1046, -4.147e-4, 1.847e-7},
                {-9.933e-2, 3.516e-4, 5.109e-6, -7.138e-8},
                {2.61e-3, -1.189e-6, -1.643e-7},
                {1.537e-5, -4.272e-7},
                {-1.618e-6}
            },
            new double[][] {
                {1034, -0.4781, -2.692e-3, 4.725e-6},
                {1.311, -6.876e-3, 4.805e-5, 1.69e-8},
                {7.49e-5, 7.855e-5, -3.995e-7, 4.982e-9},
                {-1.062e-4, 1.229e-6, -1.153e-8},
                {-9.623e-7, -7.211e-8},
                {4.891e-8}
            });

    static final Glycol PROPYLENE = new Glycol(
            "propylene-glycol",
            0.076095,
            30.7031,
            32.7083,
            new double[][] {{-13.25}, {-0.6631}, {-1.094e-2}, {-2.283e-4}, {-3.409e-6}, {1.465e-8}},
            new double[][] {
                {3882, 2.699, -1.659e-3, -1.032e-5},
                {-13.04, 5.07e-2, -4.752e-5, 1.522e-6},
                {-0.1598, 9.534e-5, 1.167e-5, -4.87e-8},
                {3.539e-4, 3.102e-5, -2.95e-7},
                {5e-5, -7.135e-7},
                {-4.959e-7}
            },
            new double[][] {
                {1018, -0.5406, -2.666e-3, 1.347e-5},
                {0.7604, -9.45e-3, 5.541e-5, -1.343e-7},
                {-2.498e-3, 2.7e-5, -4.018e-7, 3.376e-9},
                {-1.55e-4, 2.829e-6, -7.175e-9},
                {-1.131e-6, -2.221e-8},
                {2.342e-8}
            });

    Coolant brine(String id, double percent) {
        if (percent > MAX_PERCENT) {
            throw new InputException(id + " is too strong: the data end at " + MAX_PERCENT + " % glycol by mass");
        }
        double w = percent / 100;
        return new Coolant(
                new Substance(id, 1 / (w / molarMass + (1 - w) / Coolant.WATER_MOLAR_MASS), false),
                "Å. Melinder, Properties of Secondary Working Fluids for Indirect Systems, IIR (2010)",
                new Interval(ZERO_CELSIUS + inTemperature(freezing, percent)[0], ZERO_CELSIUS + 100),
                ZERO_CELSIUS + meanCelsius,
                inTemperature(cp, percent),
                inTemperature(density, percent));
    }

    private double[] inTemperature(double[][] table, double percent) {
        double[] coefficients = new double[table[0].length];
        double power = 1;
        for (double[] row : table) {
            for (int j = 0; j < row.length; j++) {
                coefficients[j] += row[j] * power;
            }
            power *= percent - meanPercent;
        }
        return coefficients;
    }
}

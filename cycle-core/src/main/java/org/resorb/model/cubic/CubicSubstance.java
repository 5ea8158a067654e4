package org.resorb.model.cubic;

import static org.resorb.fluid.PropertyProvider.GAS_CONSTANT;

import org.resorb.model.IdealGas;

/**
 * One substance in a cubic equation of state.
 *
 * @param molarMass kg/mol
 * @param tc the equation's critical temperature in K
 * @param pc the equation's critical pressure in Pa
 * @param volumeShift m3/mol to subtract from the volume, which leaves phase equilibrium as it is
 */
public record CubicSubstance(
        double molarMass, double tc, double pc, Alpha alpha, double volumeShift, IdealGas idealGas) {

    /**
     * The volume shift for Soave-Redlich-Kwong from the Rackett compressibility: A. Péneloux, E. Rauzy, R. Fréze, Fluid
     * Phase Equilib. 8 (1982) 7.
     */
    public static double penelouxShift(double tc, double pc, double rackett) {
        return 0.40768 * GAS_CONSTANT * tc / pc * (0.29441 - rackett);
    }
}

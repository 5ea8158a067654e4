package org.resorb.fluids.libr;

import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;

/**
 * A salt solution at its own vapour pressure, in molar SI units.
 *
 * @param pressure of the steam in equilibrium with it
 */
record SaturatedLiquid(double pressure, double h, double s, double v) {

    /** The same liquid, taken as incompressible, at another pressure: h gains v dp and s stays. */
    PhaseProperties compressed(double t, double p, double waterMoleFraction) {
        double work = v * (p - pressure);
        double lnPhi = Math.log(pressure / (waterMoleFraction * p))
                + Steam.lnFugacityCoefficient(t, pressure)
                + work / (PropertyProvider.GAS_CONSTANT * t);
        return new PhaseProperties(Phase.LIQUID, h + work, s, v, new double[] {lnPhi, 0});
    }
}

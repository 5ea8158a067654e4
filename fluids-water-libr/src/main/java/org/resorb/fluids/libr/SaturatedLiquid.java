package org.resorb.fluids.libr;

import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;
import org.resorb.fluid.PropertyProvider;

/**
 * A salt solution at its own vapour pressure, in molar SI units.
 *
 * @param lnPressure of the steam in equilibrium with it
 */
record SaturatedLiquid(Jet lnPressure, Jet h, Jet s, Jet v) {

    /**
     * The same liquid, taken as incompressible, at another pressure: h gains v dp and s stays.
     *
     * @param isHeld whether the composition was held at a limit, so that nothing varies with it
     */
    PhaseDerivatives compressed(double t, double p, double salt, boolean isHeld) {
        Jet pressure = lnPressure.exp();
        Jet work = v.times(pressure.times(-1).plus(p));
        Jet perRt = Jet.temperature(t).times(PropertyProvider.GAS_CONSTANT).inverse();
        Jet lnPhi = lnPressure
                .minus(Jet.water(salt).times(p).log())
                .plus(Steam.virial(t).times(pressure))
                .plus(work.times(perRt));
        PhaseDerivatives result = new PhaseDerivatives(Phase.LIQUID, 2);
        set(result, PhaseDerivatives.H, h.plus(work), v.value(), isHeld);
        set(result, PhaseDerivatives.S, s, 0, isHeld);
        set(result, PhaseDerivatives.V, v, 0, isHeld);
        set(result, PhaseDerivatives.LN_PHI, lnPhi, v.value() * perRt.value() - 1 / p, isHeld);
        return result;
    }

    private static void set(PhaseDerivatives result, int property, Jet jet, double byP, boolean isHeld) {
        result.set(property, jet.value(), jet.byT(), byP);
        result.setByFraction(property, 1, isHeld ? 0 : jet.byX());
    }
}

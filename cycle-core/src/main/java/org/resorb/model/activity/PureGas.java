package org.resorb.model.activity;

import static org.resorb.fluid.PhaseDerivatives.H;
import static org.resorb.fluid.PhaseDerivatives.S;
import static org.resorb.fluid.PhaseDerivatives.V;
import static org.resorb.fluid.PropertyProvider.GAS_CONSTANT;

import org.resorb.fluid.Isotherm;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;

/**
 * One substance of the vapour model, on its own. Taking the liquid's energies from here gives both phases one
 * reference state.
 */
record PureGas(double[] composition) {

    /** Low enough for any gas to be ideal to nine digits. */
    private static final double DILUTE = 1e-4;

    private static final double LN_DILUTE = Math.log(DILUTE);

    static PureGas of(int substance, int substances) {
        double[] y = new double[substances];
        y[substance] = 1;
        return new PureGas(y);
    }

    /** The Gibbs energy of the ideal gas at 1 Pa. */
    Jet idealGibbs(Isotherm gas, double t) {
        PhaseDerivatives d = gas.derivatives(Phase.VAPOUR, DILUTE, composition);
        double s = d.value(S) + GAS_CONSTANT * LN_DILUTE;
        return Jet.ofTemperature(d.value(H) - t * s, -s, -d.byT(S));
    }

    /** The Gibbs energy of the real gas along a curve p(T). */
    Jet gibbsAlong(Isotherm gas, double t, Jet p) {
        PhaseDerivatives d = gas.derivatives(Phase.VAPOUR, p.value(), composition);
        return Jet.ofTemperature(
                d.value(H) - t * d.value(S),
                d.value(V) * p.t() - d.value(S),
                -d.byT(S) + (2 * d.byT(V) + d.byP(V) * p.t()) * p.t() + d.value(V) * p.tt());
    }
}

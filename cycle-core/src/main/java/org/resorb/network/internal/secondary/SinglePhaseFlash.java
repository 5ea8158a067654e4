package org.resorb.network.internal.secondary;

import org.jspecify.annotations.Nullable;
import org.resorb.InfeasibleException;
import org.resorb.NotConvergedException;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.Slope;
import org.resorb.flash.State;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Phase;
import org.resorb.units.Quantity;

/** The states of a fluid that has no phase equilibrium to find. */
record SinglePhaseFlash(SecondaryFluid provider) implements Flash {

    private static final int MAX_STEPS = 20;

    /** Newton's method squares its error, so a last step of this many kelvin leaves only rounding. */
    private static final double LAST_STEP = 1e-6;

    private static final double[] UNCHANGED = new double[1];

    @Override
    public State at(Given given, double first, double second, double[] w, @Nullable State near) {
        double p = given == Given.TP ? second : first;
        if (given == Given.PQ || given == Given.TQ) {
            throw noSaturation();
        }
        require(Quantity.PRESSURE, p, provider.info().range().pressure());
        double hOfPressure = provider.hOfPressure(p);
        double sOfPressure = provider.sOfPressure(p);
        double t = given == Given.TP
                ? first
                : temperature(given == Given.PH, second - (given == Given.PH ? hOfPressure : sOfPressure));
        require(Quantity.TEMPERATURE, t, provider.info().range().temperature());
        HeatCapacity heat = provider.heatCapacity();
        return new State(
                t,
                p,
                given == Given.PH ? second : heat.h(t) + hOfPressure,
                given == Given.PS ? second : heat.s(t) + sOfPressure,
                provider.v(t, p),
                provider.phase() == Phase.LIQUID ? 0 : 1,
                w,
                null,
                null);
    }

    @Override
    public State saturatedLiquid(double t, double p) {
        throw noSaturation();
    }

    @Override
    public Slope[] slopes(State state, Given given, int... inputs) {
        double t = state.t();
        double cp = provider.heatCapacity().cp(t);
        double sByP = -provider.gasConstant() / state.p();
        Slope[] slopes = new Slope[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            double first = inputs[i] == 0 ? 1 : 0;
            double second = inputs[i] == 1 ? 1 : 0;
            double dp = given == Given.TP ? second : first;
            double dt =
                    switch (given) {
                        case TP -> first;
                        case PH -> (second - provider.hByP() * dp) / cp;
                        case PS -> (second - sByP * dp) * t / cp;
                        case PQ, TQ -> throw noSaturation();
                    };
            double dv = provider.vByT(t, state.p()) * dt + provider.vByP(t, state.p()) * dp;
            slopes[i] = new Slope(
                    dt, dp, cp * dt + provider.hByP() * dp, cp * dt / t + sByP * dp, dv, 0, 0, 0, UNCHANGED, UNCHANGED);
        }
        return slopes;
    }

    /** Inverts h(T) or s(T). Beyond the range, where the polynomial means nothing, it gives the next step. */
    private double temperature(boolean isEnthalpy, double target) {
        HeatCapacity heat = provider.heatCapacity();
        Interval range = provider.info().range().temperature();
        double t = HeatCapacity.ZERO_CELSIUS;
        for (int i = 0; i < MAX_STEPS; i++) {
            double step = (isEnthalpy ? target - heat.h(t) : (target - heat.s(t)) * t) / heat.cp(t);
            double next = range.clamp(t + step);
            if (Math.abs(step) < LAST_STEP) {
                return next;
            }
            if (next == t) {
                return t + step;
            }
            t = next;
        }
        throw new NotConvergedException(
                "no temperature found for " + provider.info().id());
    }

    private void require(Quantity quantity, double value, Interval range) {
        if (!range.contains(value)) {
            throw new InfeasibleException(
                    InfeasibleException.OUT_OF_RANGE,
                    provider.info().id() + " at " + quantity.format(value) + " is beyond its model's limit of "
                            + quantity.format(range.clamp(value)));
        }
    }

    private InfeasibleException noSaturation() {
        return new InfeasibleException(
                InfeasibleException.NO_SUCH_STATE,
                provider.info().id() + " is a single-phase fluid and has no saturated state");
    }
}

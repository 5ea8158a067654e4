package org.resorb.model.activity;

/**
 * The state of one substance in the liquid to which its activity refers. Its Gibbs energy is linear in pressure, which
 * is the Poynting correction.
 */
public sealed interface StandardState {

    /** The temperature in K at which volumes and heat capacities are given. */
    double ROOM = 298.15;

    LiquidVolume volume();

    /**
     * The pure liquid of Raoult's law, whose latent heat and heat capacity follow from its vapour pressure.
     *
     * @param criticalTemperature K; from {@link #LAST_REDUCED_T} of it on, the liquid is hypothetical, and the logarithm of its fugacity tends to a
     *     straight line in 1/T (Prausnitz and Shair, AIChE J. 7 (1961) 682)
     */
    record PureLiquid(VapourPressure vapourPressure, double criticalTemperature, LiquidVolume volume)
            implements StandardState {

        /** The fraction of the critical temperature up to which the liquid is the real one. */
        public static final double LAST_REDUCED_T = 0.9;
    }

    /**
     * A gas in solution. Henry's constant is the standard fugacity times the activity coefficient at infinite dilution.
     *
     * @param lnFugacity ln(f/Pa) at zero pressure; its {@code b} times the gas constant is the heat of solution
     * @param volume the partial molar volume
     * @param vapourPressure of the pure gas, above which it condenses to a second liquid that the model does not have
     * @param criticalTemperature K
     */
    record DissolvedGas(
            Coefficient lnFugacity, LiquidVolume volume, VapourPressure vapourPressure, double criticalTemperature)
            implements StandardState {}

    /**
     * A liquid that never enters the vapour. It has 200 kJ/kg and 1 kJ/(kg K) at 0 °C and zero pressure.
     *
     * @param cp J/(mol K) at 25 °C
     * @param cpSlope J/(mol K2)
     */
    record Involatile(double cp, double cpSlope, LiquidVolume volume) implements StandardState {}
}

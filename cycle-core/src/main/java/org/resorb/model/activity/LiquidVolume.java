package org.resorb.model.activity;

/**
 * The molar volume of an incompressible liquid of constant expansivity, which stays positive however far it is
 * extrapolated.
 *
 * @param at25C m3/mol
 * @param expansivity 1/K
 */
public record LiquidVolume(double at25C, double expansivity) {

    Jet at(double t) {
        double v = expansivity == 0 ? at25C : at25C * Math.exp(expansivity * (t - StandardState.ROOM));
        return Jet.ofTemperature(v, expansivity * v, expansivity * expansivity * v);
    }
}

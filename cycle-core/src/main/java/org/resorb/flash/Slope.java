package org.resorb.flash;

/**
 * The rate of change of a state along one input of its flash, from the implicit-function theorem. The entries for the
 * two phases are zero where the state has no such part.
 *
 * @param liquidW the change of the liquid's mass fractions
 * @param vapourW the change of the vapour's mass fractions
 */
public record Slope(
        double t,
        double p,
        double h,
        double s,
        double v,
        double q,
        double liquidH,
        double vapourH,
        double[] liquidW,
        double[] vapourW) {}

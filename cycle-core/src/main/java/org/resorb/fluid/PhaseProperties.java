package org.resorb.fluid;

/**
 * Molar properties of one phase. Liquid and vapour share one reference state, and h holds the heat of mixing.
 *
 * @param phase what these values describe, which differs from the phase asked for where that one does not exist
 * @param h J/mol
 * @param s J/(mol K)
 * @param v m3/mol
 * @param lnPhi for each substance ln(f / (x p)), finite also where x is zero; ignored for a non-volatile one
 */
public record PhaseProperties(Phase phase, double h, double s, double v, double[] lnPhi) {}

package org.resorb.flash;

/** The two properties that, with the composition, fix a state. */
public enum Given {
    /** Temperature and pressure. */
    TP,
    /** Pressure and enthalpy. */
    PH,
    /** Pressure and entropy. */
    PS,
    /** Pressure and vapour mass fraction. */
    PQ,
    /** Temperature and vapour mass fraction. */
    TQ
}

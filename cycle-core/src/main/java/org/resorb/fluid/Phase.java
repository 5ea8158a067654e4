package org.resorb.fluid;

/** A fluid phase. */
public enum Phase {
    LIQUID,
    VAPOUR
}

package org.resorb.network;

/** Which heat a machine is built for, and so which one its COP counts. */
public enum Purpose {
    COOLING,
    HEATING
}

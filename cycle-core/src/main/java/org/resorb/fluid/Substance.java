package org.resorb.fluid;

/**
 * One component of a working fluid.
 *
 * @param name as users type it after {@code w_} or {@code x_}, such as {@code CO2}
 * @param molarMass kg/mol
 * @param isVolatile false for a salt or any other component that never enters the vapour
 */
public record Substance(String name, double molarMass, boolean isVolatile) {}

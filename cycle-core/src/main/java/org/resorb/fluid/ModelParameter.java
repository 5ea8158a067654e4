package org.resorb.fluid;

/**
 * A parameter of a property model that an uncertainty study may vary.
 *
 * @param standardError one standard deviation, in the parameter's own unit
 * @param description its meaning, its unit, and where the error comes from
 */
public record ModelParameter(String name, double value, double standardError, String description) {}

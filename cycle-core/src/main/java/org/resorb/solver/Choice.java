package org.resorb.solver;

import org.resorb.fluid.Interval;

/**
 * A parameter that was left out, and where to look for its best value.
 *
 * @param range in SI; parts of it may be infeasible
 * @param lowerLimit what sets the lower end, for the user
 * @param upperLimit what sets the upper end: a parameter's name such as {@code p_max}, {@link #PURE_REFRIGERANT} or
 *     {@link #MODEL_RANGE}
 */
public record Choice(String parameter, Interval range, String lowerLimit, String upperLimit) {

    /** The limit at which no absorbent is left. */
    public static final String PURE_REFRIGERANT = "pure refrigerant";

    /** The limit of the property model. */
    public static final String MODEL_RANGE = "model range";
}

package org.resorb.network;

import java.util.OptionalDouble;
import org.resorb.fluid.Interval;
import org.resorb.units.Quantity;

/**
 * An input of a network.
 *
 * @param defaultValue in SI; empty if the parameter is optional or chosen
 * @param allowed the values that make sense; any other is bad input
 * @param isChosen whether a value left out is to be chosen for the best performance
 */
public record Parameter(
        String name,
        Quantity quantity,
        OptionalDouble defaultValue,
        Interval allowed,
        boolean isChosen,
        String description) {}

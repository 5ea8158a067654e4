package org.resorb.solver;

import java.util.List;

/**
 * Temperature against duty along a counterflow exchanger, from its cold end. A side is empty where the heat comes from
 * or goes to surroundings that the network does not describe.
 */
public record Profile(String component, List<Point> hot, List<Point> cold) {

    /** A temperature in K at a cumulative duty in W. */
    public record Point(double duty, double t) {}
}

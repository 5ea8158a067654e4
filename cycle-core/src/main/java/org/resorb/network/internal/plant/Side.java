package org.resorb.network.internal.plant;

import java.util.List;
import org.resorb.network.component.Term;

/**
 * One side of an exchanger.
 *
 * @param heat what this side takes in, in W
 * @param points its temperature along its own direction of flow, in any order; a point may be absent from a run
 * @param inletT the temperature that the textbook log-mean takes for this side's inlet
 */
public record Side(Term heat, List<Point> points, Term inletT, Term outletT) {

    /** A temperature after a share of the duty. */
    public record Point(Term share, Term t) {}
}

package org.resorb.cli.diagram;

import org.jspecify.annotations.Nullable;
import org.resorb.fluid.Interval;
import org.resorb.solver.Result;
import org.resorb.study.Optimum;

/**
 * One row of a comparison.
 *
 * @param copInterval the range of the COP under uncertainty, where that was asked for
 * @param remark the limit that binds, in a few words; may be empty
 */
public record Contender(Optimum optimum, @Nullable Interval copInterval, String remark) {
    public Result result() {
        return optimum.result();
    }
}

package org.resorb.solver.internal.plan;

import java.util.List;
import java.util.Objects;
import org.resorb.InfeasibleException;
import org.resorb.NotConvergedException;
import org.resorb.solver.internal.tape.Frame;

/**
 * Closes a loop of equations: by Newton's method, and failing that by a search or from other starts.
 *
 * @param ways the loop cut open at different places, best first, so that no verdict rests on one unlucky cut
 * @param checks the requirements that tell a machine from a root of the algebra alone
 */
record Loop(List<OpenLoop> ways, List<Check> checks) implements Step {
    /** Further starts, as factors on the usual approach of exchangers. */
    private static final double[] RESTARTS = {0.3, 2, 0.05, 4, 8};

    private record Root(OpenLoop way, double[] torn) {}

    @Override
    public void run(Frame frame) {
        OpenLoop best = ways.get(0);
        double[] last = best.each(tear -> frame.remembered(tear.unknown()));
        if (Double.isNaN(last[0]) || !new Newton(best, frame, last).converges() || !isMachine(frame)) {
            solveAfresh(frame);
        }
        for (Tear tear : best.tears) {
            frame.remember(tear.unknown());
        }
    }

    private void solveAfresh(Frame frame) {
        OpenLoop best = ways.get(0);
        boolean canScan = best.tears.size() == 1;
        Root fallback = null;
        NotConvergedException failure = null;
        for (int i = 0; i < (canScan ? ways.size() : 1 + RESTARTS.length); i++) {
            OpenLoop way = canScan ? ways.get(i) : best;
            Newton newton = new Newton(way, frame, start(way, frame, canScan || i == 0 ? 1 : RESTARTS[i - 1]));
            if (!newton.converges()) {
                failure = failure == null && !canScan ? newton.failure() : failure;
            } else if (isMachine(frame)) {
                return;
            } else if (fallback == null) {
                fallback = new Root(way, way.each(tear -> frame.value(tear.unknown())));
            }
        }
        if (canScan) {
            Scan scan = new Scan(best, frame, start(best, frame, 1)[0]);
            double root = scan.root(() -> isMachine(frame));
            if (!Double.isNaN(root) && (fallback == null || isMachine(frame))) {
                return;
            }
            if (fallback == null) {
                throw scan.verdict();
            }
        }
        if (fallback == null) {
            throw Objects.requireNonNull(failure);
        }
        fallback.way().residuals(frame, fallback.torn());
    }

    private static double[] start(OpenLoop way, Frame frame, double factor) {
        return way.each(tear -> tear.start().applyAsDouble(frame) * (tear.type() == Tear.Type.APPROACH ? factor : 1));
    }

    private boolean isMachine(Frame frame) {
        try {
            for (Check check : checks) {
                if (!check.holds(frame)) {
                    return false;
                }
            }
            return true;
        } catch (InfeasibleException | NotConvergedException e) {
            return false;
        }
    }
}

package org.resorb.cli.diagram;

import java.util.ArrayList;
import java.util.List;
import org.resorb.cli.chart.Chart;
import org.resorb.cli.chart.Pen;
import org.resorb.cli.chart.Point;
import org.resorb.cli.chart.Symbol;
import org.resorb.flash.Region;
import org.resorb.flash.State;
import org.resorb.solver.Solution;
import org.resorb.solver.StreamResult;

/** A solved cycle on a diagram of its fluid: its numbered states, joined in the direction of flow. */
final class CyclePath {
    private static final Pen SOLUTION = new Pen(Pen.RED, 2.2);
    private static final Pen VAPOUR = new Pen(Pen.RED, 1.8, Pen.Dash.DOTTED);

    private CyclePath() {}

    /** The states of the working fluid. */
    static List<State> states(Solution cycle) {
        return streams(cycle).stream().map(StreamResult::state).toList();
    }

    static void draw(Chart chart, Solution cycle, Saturation.Projection projection) {
        for (Passages.Passage passage : Passages.of(cycle)) {
            if (passage.inlet().isExternal() || passage.outlet().isExternal()) {
                continue;
            }
            State from = passage.inlet().state();
            State to = passage.outlet().state();
            if (chart.shows(projection.of(from)) && chart.shows(projection.of(to))) {
                boolean isBranch =
                        !passage.isUnmixed() && (from.region() == Region.VAPOUR) != (to.region() == Region.VAPOUR);
                chart.arrow(projection.of(from), projection.of(to), isBranch ? VAPOUR : SOLUTION);
                chart.key(isBranch ? "vapour given off or taken up" : "cycle", isBranch ? VAPOUR : SOLUTION);
            }
        }
        List<String> beyond = new ArrayList<>();
        for (StreamResult stream : streams(cycle)) {
            Point place = projection.of(stream.state());
            Region region = stream.state().region();
            if (chart.shows(place)) {
                chart.mark(place, symbol(region), stream.name());
                chart.key(region.label(), null, symbol(region));
            } else {
                beyond.add(stream.name());
            }
        }
        if (!beyond.isEmpty()) {
            chart.note("States beyond the edge of the chart: " + String.join(", ", beyond) + ".");
        }
    }

    private static List<StreamResult> streams(Solution cycle) {
        return cycle.streams().stream().filter(stream -> !stream.isExternal()).toList();
    }

    private static Symbol symbol(Region region) {
        return switch (region) {
            case LIQUID -> new Symbol(0, 4, Pen.BLACK, Pen.BLACK);
            case TWO_PHASE -> new Symbol(4, 4.2, Pen.BLACK, Pen.tint(Pen.RED, 0.45));
            case VAPOUR -> new Symbol(0, 4, Pen.BLACK, Pen.WHITE);
        };
    }
}

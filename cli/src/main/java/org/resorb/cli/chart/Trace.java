package org.resorb.cli.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Samples a curve, more closely where it bends, ends, or passes into extrapolation. */
public final class Trace {
    private static final int PARTS = 32;
    private static final int EDGE_HALVINGS = 12;
    private static final int BEND_HALVINGS = 7;
    private static final double TOLERANCE = 6e-4;

    private final DoubleFunction<Point> curve;
    private final Axis x;
    private final Axis y;
    private final List<Point> points = new ArrayList<>();

    private Trace(DoubleFunction<Point> curve, Axis x, Axis y) {
        this.curve = curve;
        this.x = x;
        this.y = y;
    }

    /** The points of a curve between two values of its parameter, smooth on these axes. */
    public static List<Point> of(DoubleFunction<Point> curve, double from, double to, Axis x, Axis y) {
        Trace trace = new Trace(curve, x, y);
        double last = from;
        Point start = curve.apply(from);
        trace.points.add(start);
        for (int i = 1; i <= PARTS; i++) {
            double next = i == PARTS ? to : from + (to - from) * i / PARTS;
            Point end = curve.apply(next);
            trace.refine(last, start, next, end, 0);
            last = next;
            start = end;
        }
        return trace.points;
    }

    private void refine(double from, Point start, double to, Point end, int depth) {
        boolean isEdge = start.exists() != end.exists() || start.isExtrapolated() != end.isExtrapolated();
        if (isEdge ? depth < EDGE_HALVINGS : start.exists() && depth < BEND_HALVINGS) {
            double half = (from + to) / 2;
            Point middle = curve.apply(half);
            if (isEdge || !middle.exists() || offChord(start, middle, end) > TOLERANCE) {
                refine(from, start, half, middle, depth + 1);
                refine(half, middle, to, end, depth + 1);
                return;
            }
        }
        points.add(end);
    }

    private double offChord(Point start, Point middle, Point end) {
        double dx = x.fraction(end.x()) - x.fraction(start.x());
        double dy = y.fraction(end.y()) - y.fraction(start.y());
        double mx = x.fraction(middle.x()) - x.fraction(start.x());
        double my = y.fraction(middle.y()) - y.fraction(start.y());
        return Math.abs(dx * my - dy * mx) / Math.max(1e-12, Math.hypot(dx, dy));
    }
}

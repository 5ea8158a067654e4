package org.resorb.cli.chart;

/**
 * A place on a chart, in the units of its axes.
 *
 * @param isExtrapolated whether the value lies beyond the data behind its model
 */
public record Point(double x, double y, boolean isExtrapolated) {
    /** No value, which breaks a line. */
    public static final Point GAP = new Point(Double.NaN, Double.NaN);

    public Point(double x, double y) {
        this(x, y, false);
    }

    public boolean exists() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}

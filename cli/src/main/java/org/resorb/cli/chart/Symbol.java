package org.resorb.cli.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/**
 * The mark of a single point.
 *
 * @param corners of a regular polygon: 0 gives a circle, and a negative number turns the polygon by half a side
 * @param rgb the colour of the outline
 * @param fill the colour inside
 */
public record Symbol(int corners, double radius, int rgb, int fill) {
    private static final int[] SERIES = {0, -4, 3, 4, -3, 5};

    /** A filled symbol whose shape, too, tells one of several series from the others. */
    public static Symbol series(int index, double radius) {
        return new Symbol(SERIES[index % SERIES.length], radius, Pen.series(index), Pen.series(index));
    }

    public Symbol hollow() {
        return new Symbol(corners, radius, rgb, Pen.WHITE);
    }

    Color outline() {
        return new Color(rgb);
    }

    Color inside() {
        return new Color(fill);
    }

    /** The outline around the origin. */
    Shape shape() {
        if (corners == 0) {
            return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        }
        int count = Math.abs(corners);
        double reach = radius * (1 + 1.0 / count);
        Path2D polygon = new Path2D.Double();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + (corners < 0 ? 0.5 : 0)) / count;
            if (i == 0) {
                polygon.moveTo(reach * Math.sin(angle), -reach * Math.cos(angle));
            } else {
                polygon.lineTo(reach * Math.sin(angle), -reach * Math.cos(angle));
            }
        }
        polygon.closePath();
        return polygon;
    }
}

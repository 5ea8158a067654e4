package org.resorb.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.resorb.fluid.Interval;

/** Finds the best point of the unit box: scans it, then climbs each hill that the scan shows. */
final class BoxSearch {

    private static final int MOST_NESTED_AXES = 3;
    private static final int SCAN_PER_AXIS = 12;
    private static final int LONGEST_SCAN_PER_AXIS = 160;
    private static final int RIVALS = 4;
    private static final double STEP = 0.08;

    private BoxSearch() {}

    static Trial best(Function<double[], Trial> function, int axes) {
        List<Trial> scan = scan(function, axes);
        scan.sort((a, b) -> b.compare(a));
        if (scan.get(0).failed()) {
            return scan.get(0);
        }
        List<Trial> tops = new ArrayList<>(List.of(climb(function, scan.get(0).at(), STEP)));
        for (Trial rival : scan.subList(1, 1 + RIVALS)) {
            if (!rival.failed() && tops.stream().allMatch(top -> hasValleyBetween(function, rival, top))) {
                tops.add(climb(function, rival.at(), STEP));
            }
        }
        return tops.stream().max(Trial::compare).orElseThrow();
    }

    /** The top of the hill on which a point lies. */
    static Trial climb(Function<double[], Trial> function, double[] start, double step) {
        return start.length <= MOST_NESTED_AXES
                ? NestedSearch.climb(function, start, step)
                : EvolutionSearch.climb(function, start, step);
    }

    /** Spreads points over the box, some on its faces, since optima and narrow feasible bands often lie there. */
    static List<double[]> spread(int axes, int count) {
        HaltonSequenceGenerator halton = new HaltonSequenceGenerator(axes);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] point = halton.nextVector();
            for (int axis = 0; axis < axes; axis++) {
                point[axis] = Interval.UNIT.clamp(1.1 - 1.2 * point[axis]);
            }
            points.add(point);
        }
        return points;
    }

    /** Goes on for longer while nothing works. */
    private static List<Trial> scan(Function<double[], Trial> function, int axes) {
        List<Trial> scan = new ArrayList<>();
        boolean found = false;
        for (double[] point : spread(axes, LONGEST_SCAN_PER_AXIS * axes)) {
            if (found && scan.size() >= SCAN_PER_AXIS * axes) {
                break;
            }
            Trial trial = function.apply(point);
            found |= !trial.failed();
            scan.add(trial);
        }
        return scan;
    }

    /**
     * The hill-valley test of Ursem (1999), "Multinational evolutionary algorithms". A straight line falls off a curved
     * ridge, so a valley counts only if it remains with both points moved up to the ridge.
     */
    private static boolean hasValleyBetween(Function<double[], Trial> function, Trial point, Trial top) {
        if (!isValley(point, function.apply(middle(point, top)), top)) {
            return false;
        }
        if (point.at().length == 1) {
            return true;
        }
        Trial onRidge = NestedSearch.alongFirstAxis(function, point.at(), STEP);
        return isValley(onRidge, NestedSearch.alongFirstAxis(function, middle(onRidge, top), STEP), top)
                || onRidge.beats(top);
    }

    private static boolean isValley(Trial one, Trial between, Trial other) {
        return one.beats(between) && other.beats(between);
    }

    private static double[] middle(Trial point, Trial top) {
        double[] middle = new double[point.at().length];
        for (int axis = 0; axis < middle.length; axis++) {
            middle[axis] = 0.5 * (point.at()[axis] + top.at()[axis]);
        }
        return middle;
    }
}

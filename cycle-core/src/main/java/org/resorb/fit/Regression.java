package org.resorb.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resorb.InputException;
import org.resorb.NotConvergedException;
import org.resorb.fit.Residual.Use;
import org.resorb.fit.Weights.Group;

/**
 * Fits one candidate by iteratively reweighted least squares. Each property's scatter is estimated from its own
 * residuals, so that none outweighs another through its unit.
 */
final class Regression {

    /** A point this many robust standard deviations from the model is suspect. */
    static final double SUSPECT = 4;

    /** The standard deviation of a normal distribution over its median absolute deviation. */
    private static final double SIGMA_PER_MEDIAN = 1.4826;

    private static final int FEWEST_TO_SUSPECT = 10;
    private static final int MOST_ROUNDS = 30;
    private static final int SCREENED_POINTS = 24;
    private static final int SCREENING_STEPS = 12;

    /** Data that the model meets exactly must not get an infinite weight. */
    private static final double LEAST_SCATTER = 1e-6;

    private final Candidate candidate;
    private final List<Observation> points;
    private final List<Weighted> initial;
    private final boolean rejectsOutliers;
    private final Map<Group, List<Integer>> groups;
    private final Use[] uses;
    private final double[] leverages;
    private List<Weighted> weights;
    private double[] values;
    private double[] calculated;

    private Regression(Candidate candidate, List<Observation> points, boolean isRelative, boolean rejectsOutliers) {
        this.candidate = candidate;
        this.points = points;
        this.rejectsOutliers = rejectsOutliers;
        initial = Weights.initial(points, isRelative);
        weights = initial;
        groups = IntStream.range(0, points.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> Group.of(points.get(i)), LinkedHashMap::new, Collectors.toList()));
        uses = new Use[points.size()];
        Arrays.fill(uses, Use.FITTED);
        leverages = new double[points.size()];
        calculated = new double[points.size()];
        values = candidate.starts().get(0);
    }

    /** Throws an {@link InputException} or a {@link NotConvergedException} that says why there is no estimate. */
    static Estimate of(Candidate candidate, List<Observation> points, boolean isRelative, boolean rejectsOutliers) {
        return new Regression(candidate, points, isRelative, rejectsOutliers).run();
    }

    private Estimate run() {
        if (candidate.unknowns().isEmpty()) {
            throw new InputException("every parameter that the data bear on is held");
        }
        requireEnough(points.size());
        values = bestStart();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            values = problem().minimise(values);
            calculated = candidate.predict(values, points);
            Use[] before = uses.clone();
            Arrays.setAll(uses, i -> Double.isNaN(residual(i)) ? Use.REJECTED : uses[i]);
            requireEnough(used().count());
            updateLeverages();
            boolean isSteady = reweigh();
            groups.values().forEach(this::judge);
            if (round > MOST_ROUNDS / 2) {
                // A point on the threshold may go in and out for ever, so late rounds only take points out.
                Arrays.setAll(uses, i -> before[i] == Use.REJECTED ? Use.REJECTED : uses[i]);
            }
            if (isSteady && IntStream.range(0, uses.length).allMatch(i -> (before[i] == Use.REJECTED) == !isUsed(i))) {
                return new Estimate(
                        candidate,
                        values,
                        problem().linearise(values).covariance(),
                        weights,
                        calculated,
                        List.of(uses),
                        leverages);
            }
        }
        throw new NotConvergedException("its weights did not settle in " + MOST_ROUNDS + " rounds");
    }

    private void requireEnough(long count) {
        int unknowns = candidate.unknowns().size();
        if (count <= unknowns || 2 * count < points.size()) {
            throw new InputException(
                    count == points.size()
                            ? "it needs more points than its " + unknowns + " fitted parameters, and has " + count
                            : "it describes only " + count + " of the " + points.size() + " points");
        }
    }

    /** Tries each start on a sample of the points. */
    private double[] bestStart() {
        if (candidate.starts().size() == 1) {
            return values;
        }
        List<Weighted> sample = new ArrayList<>();
        for (List<Integer> group : groups.values()) {
            int size = Math.min(group.size(), SCREENED_POINTS);
            for (int k = 0; k < size; k++) {
                // Steps by the golden ratio do not fall in time with the length of an isotherm.
                double place = size == group.size() ? k : group.size() * (k * 0.6180339887 % 1);
                sample.add(weights.get(group.get((int) place)));
            }
        }
        LeastSquares screen = new LeastSquares(candidate, sample);
        return candidate.starts().stream()
                .map(start -> screen.approach(start, SCREENING_STEPS))
                .min(Comparator.comparingDouble(screen::cost))
                .orElseThrow();
    }

    private LeastSquares problem() {
        return new LeastSquares(candidate, used().mapToObj(weights::get).toList());
    }

    private void updateLeverages() {
        double[] ofUsed = problem().linearise(values).leverages();
        int next = 0;
        for (int i = 0; i < leverages.length; i++) {
            leverages[i] = isUsed(i) ? ofUsed[next++] : 0;
        }
    }

    /** Scales each group's weights to its scatter, and tells whether they were right already. */
    private boolean reweigh() {
        List<Weighted> before = weights;
        weights = Weights.stated(initial, candidate, values);
        for (List<Integer> group : groups.values()) {
            double squares = 0;
            double freedom = 0;
            for (int i : group) {
                squares += isUsed(i) ? residual(i) * residual(i) : 0;
                freedom += isUsed(i) ? 1 - leverages[i] : 0;
            }
            // Points that only fix a parameter of their own show no scatter.
            double scatter = freedom < 0.5 ? 1 : Math.max(LEAST_SCATTER, Math.sqrt(squares / freedom));
            group.forEach(i -> weights.set(i, weights.get(i).times(scatter)));
        }
        return used().allMatch(
                        i -> Math.abs(weights.get(i).sigma() / before.get(i).sigma() - 1) < 0.01);
    }

    /** Marks outliers by the median residual, which they cannot inflate. */
    private void judge(List<Integer> group) {
        double[] sizes = group.stream()
                .mapToDouble(i -> Math.abs(residual(i)) / Math.sqrt(Math.max(0.01, 1 - leverages[i])))
                .toArray();
        double[] known = Arrays.stream(sizes).filter(Double::isFinite).sorted().toArray();
        double limit = known.length < FEWEST_TO_SUSPECT
                ? Double.POSITIVE_INFINITY
                : SUSPECT * Math.max(0.01, SIGMA_PER_MEDIAN * known[known.length / 2]);
        Use outlier = rejectsOutliers ? Use.REJECTED : Use.SUSPECT;
        for (int k = 0; k < sizes.length; k++) {
            uses[group.get(k)] = Double.isNaN(sizes[k]) ? Use.REJECTED : sizes[k] > limit ? outlier : Use.FITTED;
        }
    }

    private double residual(int i) {
        return weights.get(i).residual(calculated[i]);
    }

    private boolean isUsed(int i) {
        return uses[i] != Use.REJECTED;
    }

    private IntStream used() {
        return IntStream.range(0, uses.length).filter(this::isUsed);
    }
}

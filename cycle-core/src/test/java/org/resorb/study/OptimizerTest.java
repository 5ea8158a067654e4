package org.resorb.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.resorb.study.FormulaMachine.value;

import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.resorb.InputException;
import org.resorb.fluid.Interval;
import org.resorb.solver.Failure;
import org.resorb.solver.Solution;
import org.resorb.solver.Status;
import org.resorb.units.Quantity;

class OptimizerTest {

    private static Optimizer optimizer(ToDoubleFunction<double[]> cop, String... names) {
        return Optimizer.of(FormulaMachine.of(cop, names));
    }

    private static double cop(Optimum optimum) {
        return ((Solution) optimum.result()).cop();
    }

    private static double square(double x) {
        return x * x;
    }

    @Test
    void findsAFreePeakInFewRuns() {
        Optimum best = optimizer(x -> x[0] * Math.exp(-3 * x[0]), "a").run(Map.of());
        assertThat(cop(best)).isCloseTo(Math.exp(-1) / 3, within(1e-7));
        assertThat(best.limits()).isEmpty();
        assertThat(best.chosen()).containsExactly("a");
        assertThat(best.evaluations()).isLessThan(30);
    }

    @Test
    void endsExactlyOnABoundAndNamesIt() {
        Optimum best =
                optimizer(x -> x[1] - 5 * square(x[0] - 0.6 * x[1]), "a", "b").run(Map.of());
        assertThat(value((Solution) best.result(), "b")).isEqualTo(1);
        assertThat(cop(best)).isCloseTo(1, within(1e-6));
        assertThat(best.limits()).extracting(Limit::name).containsExactly("b_max");
    }

    @Test
    void followsTheCurvedEdgeOfAnInfeasibleRegion() {
        Optimum best = optimizer(x -> Math.hypot(x[0], x[1]) > 0.8 ? Double.NaN : x[0] + 2 * x[1], "a", "b")
                .run(Map.of());
        assertThat(cop(best)).isCloseTo(0.8 * Math.sqrt(5), within(1e-5));
        assertThat(best.limits()).extracting(Limit::name).containsExactly("outside");
    }

    @Test
    void findsAndFollowsANarrowBand() {
        Optimum best = optimizer(
                        x -> Math.abs(x[0] - square(x[1])) > 0.01
                                ? Double.NaN
                                : 1 - square(x[1] - 0.7) + x[0] - square(x[1]),
                        "a",
                        "b")
                .run(Map.of());
        assertThat(cop(best)).isCloseTo(1.01, within(1e-5));
    }

    @Test
    void prefersTheHigherOfTwoHills() {
        Optimum best = optimizer(x -> Math.max(1 - 20 * square(x[0] - 0.2), 1.02 - 90 * square(x[0] - 0.73)), "a")
                .run(Map.of());
        assertThat(cop(best)).isCloseTo(1.02, within(1e-6));
    }

    @Test
    void keepsToAConstraint() {
        Constraint circle = new Constraint(
                "radius", Quantity.DIMENSIONLESS, s -> Math.hypot(value(s, "a"), value(s, "b")), true, 0.5);
        Optimum best = optimizer(x -> x[0] + x[1], "a", "b").subjectTo(circle).run(Map.of());
        assertThat(cop(best)).isBetween(Math.sqrt(0.5) - 1e-5, Math.sqrt(0.5) + 1e-11);
        assertThat(best.limits()).extracting(Limit::name).containsExactly("radius");
    }

    @Test
    void findsSeededPeaksAndEdgesInOneToSixDimensions() {
        Random random = new Random(5);
        for (int run = 0; run < 18; run++) {
            int n = 1 + run % 6;
            double[] centre = random.doubles(n, 0.4, 0.9).toArray();
            double cut = random.nextDouble(-0.1, 0.2);
            ToDoubleFunction<double[]> bowl = x -> {
                double distance = 0;
                double along = 0;
                for (int i = 0; i < n; i++) {
                    distance += square(x[i] - centre[i]);
                    along += (x[i] - centre[i]) / Math.sqrt(n);
                }
                return along > -cut ? Double.NaN : 2 - distance;
            };
            Optimum best = optimizer(bowl, "abcdef".substring(0, n).split("")).run(Map.of());
            assertThat(cop(best)).as("run %d", run).isCloseTo(2 - square(Math.max(0, cut)), within(1e-5));
        }
    }

    @Test
    void variesBoundedParametersTogetherWithThoseLeftOut() {
        Optimum best = optimizer(x -> x[2] - x[1] - square(x[0] - x[1]), "a", "b", "c")
                .over("b", new Interval(0.25, 0.5))
                .run(Map.of("c", 1.0));
        assertThat(cop(best)).isCloseTo(0.75, within(1e-7));
        assertThat(best.chosen()).containsExactly("a", "b");
        assertThat(best.limits()).extracting(Limit::name).containsExactly("b lower bound");
    }

    @Test
    void runsOnceWhenNothingIsLeftOut() {
        Optimum only = optimizer(x -> 2 * x[0], "a").run(Map.of("a", 0.25));
        assertThat(cop(only)).isEqualTo(0.5);
        assertThat(only.evaluations()).isEqualTo(1);
    }

    @Test
    void saysWhyNothingWorks() {
        Failure failure =
                (Failure) optimizer(x -> Double.NaN, "a").run(Map.of()).result();
        assertThat(failure.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(failure.reason()).contains("outside the band", "settings of a");
        assertThat(failure.parameters()).isEmpty();
    }

    @Test
    void neverCallsASolverFailureInfeasible() {
        Optimum none = optimizer(x -> x[0] < 0.1 ? Double.POSITIVE_INFINITY : Double.NaN, "a")
                .run(Map.of());
        assertThat(none.result().status()).isEqualTo(Status.NOT_CONVERGED);
    }

    @Test
    void saysHowNearAnUnreachableLimitIs() {
        Optimum none = optimizer(x -> 2 + square(x[0] - 0.5), "a")
                .subjectTo(Constraint.atMost("cop", "cop", Quantity.DIMENSIONLESS, 1))
                .run(Map.of());
        assertThat(((Failure) none.result()).reason()).contains("cop at most 1", "a = 0.5", "nearest it comes is 2");
    }

    @Test
    void refusesEmptyBounds() {
        assertThatThrownBy(() -> optimizer(x -> 1, "a").over("a", new Interval(1, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bounds of a");
    }
}

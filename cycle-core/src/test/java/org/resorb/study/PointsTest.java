package org.resorb.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.InputException;
import org.resorb.fluid.Interval;

class PointsTest {

    private static final Distribution UNIT = Distribution.uniform(Interval.UNIT);
    private static final Map<String, Distribution> SQUARE = new TreeMap<>(Map.of("a", UNIT, "b", UNIT));

    private static Points counting(String name, int size) {
        return Points.of(List.of(name), size, index -> new double[] {index});
    }

    private static double[] column(Points points, String name) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> points.at(i).get(name))
                .toArray();
    }

    private static int cell(Points points, int index, String name, int cells) {
        return (int) (points.at(index).get(name) * cells);
    }

    @Test
    void theLastParameterOfAGridVariesFastest() {
        Points grid = counting("a", 2).times(counting("b", 3));
        assertThat(column(grid, "a")).containsExactly(0, 0, 0, 1, 1, 1);
        assertThat(column(grid, "b")).containsExactly(0, 1, 2, 0, 1, 2);
    }

    @Test
    void refusesAHugeGridAndARepeatedName() {
        assertThatThrownBy(() -> counting("a", 100_000).times(counting("b", 100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("10000000000");
        assertThatThrownBy(() -> counting("a", 2).times(counting("a", 2))).hasMessage("a is given twice");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 16, 100, 1025})
    void aLatinHypercubeHasOnePointInEachCell(int size) {
        Points points = Points.latinHypercube(SQUARE, size, 7);
        assertThat(IntStream.range(0, size).map(i -> cell(points, i, "b", size)).sorted())
                .containsExactlyElementsOf(IntStream.range(0, size).boxed().toList());
    }

    @Test
    void theParametersOfALatinHypercubeAreUncorrelated() {
        Points points = Points.latinHypercube(SQUARE, 4000, 1);
        double covariance = IntStream.range(0, 4000)
                .mapToDouble(i -> (points.at(i).get("a") - 0.5) * (points.at(i).get("b") - 0.5))
                .average()
                .orElseThrow();
        assertThat(12 * covariance).isCloseTo(0, within(3 / Math.sqrt(4000)));
    }

    @Test
    void sobolPointsFillEachSquareOnceAndFollowTheSeed() {
        Points points = Points.sobol(SQUARE, 64, 3);
        assertThat(IntStream.range(0, 64).map(i -> 8 * cell(points, i, "a", 8) + cell(points, i, "b", 8)))
                .doesNotHaveDuplicates();
        assertThat(points.at(17)).isEqualTo(Points.sobol(SQUARE, 64, 3).at(17));
        assertThat(points.at(17)).isNotEqualTo(Points.sobol(SQUARE, 64, 4).at(17));
    }

    @Test
    void aNormalDistributionIsCutOffNotPiledUp() {
        assertThat(Distribution.normal(10, 2, new Interval(-99, 99)).quantile(0.975))
                .isCloseTo(10 + 2 * 1.959964, within(1e-5));
        // The median of the lower half of a normal distribution is its lower quartile.
        assertThat(Distribution.normal(1, 0.1, Interval.UNIT).quantile(0.5)).isCloseTo(1 - 0.0674490, within(1e-6));
    }
}

package org.resorb.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resorb.InputException;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.Dataset.Point;
import org.resorb.fluid.Dataset.Property;
import org.resorb.fluid.Dataset.Role;
import org.resorb.fluid.Interval;
import org.resorb.fluid.PropertyProvider;

class DeviationTest {

    private static final PropertyProvider MODEL = new RegularSolution();

    /** The file holds one point of the model, from an independent calculation, with T 50 K above its solid limit. */
    @ParameterizedTest
    @CsvSource({
        "BUBBLE_PRESSURE, 0",
        "SOLUBILITY, 0",
        "VAPOUR_COMPOSITION, 0",
        "LIQUID_DENSITY, 0",
        "LIQUID_HEAT_CAPACITY, 0",
        "EXCESS_ENTHALPY, 0",
        "SOLID_TEMPERATURE, -50"
    })
    void everyPropertyIsReadAndRecomputed(Property property, double bias) {
        assertThat(Deviation.of(MODEL, read("regular.csv", property)).bias()).isCloseTo(bias, within(1e-5));
    }

    @Test
    void statisticsLeaveOutAndCountWhatTheModelRefuses() {
        double[] pure = {1, 0};
        double saturatedVapour = 1e5 * 0.04 / (PropertyProvider.GAS_CONSTANT * 300);
        List<Point> points = List.of(
                new Point(300, Double.NaN, pure, saturatedVapour / 1.01),
                new Point(300, 5e4, pure, saturatedVapour / 2 / 0.97),
                new Point(500, Double.NaN, pure, 1));
        Deviation deviation = Deviation.of(MODEL, new Dataset(Property.VAPOUR_DENSITY, Role.INDEPENDENT, "", points));
        assertThat(deviation.points()).isEqualTo(2);
        assertThat(deviation.unanswered()).isEqualTo(1);
        assertThat(deviation.mean()).isCloseTo(0.02, within(1e-8));
        assertThat(deviation.bias()).isCloseTo(-0.01, within(1e-8));
        assertThat(deviation.worst()).isCloseTo(0.03, within(1e-8));
        assertThat(deviation.temperature()).isEqualTo(new Interval(300, 500));
    }

    @Test
    void aMissingResourceOrColumnIsNamed() {
        assertThatThrownBy(() -> read("absent.csv", Property.SOLUBILITY))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no resource absent.csv");
        assertThatThrownBy(() -> read("incomplete.csv", Property.SOLID_TEMPERATURE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("incomplete.csv, line 2: needs the column w_B");
    }

    private static Dataset read(String resource, Property property) {
        return Dataset.read(DeviationTest.class, resource, MODEL.info(), property, Role.FITTED, "");
    }
}

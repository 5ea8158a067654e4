package org.resorb.fluids.libr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resorb.InfeasibleException;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.State;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.SolidLimit;
import org.resorb.validation.Contract;

class WaterLibrTest {

    private static final double ZERO_CELSIUS = 273.15;

    private final WaterLibr pair = new WaterLibr();
    private final Flash flash = Flash.of(pair);

    @Test
    void keepsTheContract() {
        Contract.verify(pair, 3000);
    }

    /** Computed from the published equations by a separate program. */
    @ParameterizedTest
    @CsvSource({
        "0.50, 25, 834.40, 1531.78, 50866, 177.45",
        "0.55, 35, 901.38, 1613.58, 84350, 212.96",
        "0.60, 90, 9168.76, 1679.53, 214020, 506.77",
        "0.65, 150, 57505.49, 1755.83, 351193, 754.28"
    })
    void givesValuesByMass(double w, double celsius, double p, double density, double h, double s) {
        State liquid = flash.at(Given.TQ, ZERO_CELSIUS + celsius, 0, salt(w));

        assertThat(liquid.p()).isCloseTo(p, within(0.01));
        assertThat(liquid.density()).isCloseTo(density, within(0.01));
        assertThat(liquid.h()).isCloseTo(h, within(1.0));
        assertThat(liquid.s()).isCloseTo(s, within(0.01));
    }

    @Test
    void waterMixedIntoStrongSolutionWarmsIt() {
        double t = ZERO_CELSIUS + 20;
        double h = (flash.at(Given.TP, t, 1e5, salt(0)).h()
                        + flash.at(Given.TP, t, 1e5, salt(0.6)).h())
                / 2;

        assertThat(flash.at(Given.PH, 1e5, h, salt(0.3)).t() - t).isGreaterThan(10);
    }

    @Test
    void boilingConcentratesTheLiquid() {
        State heated = flash.at(Given.TP, ZERO_CELSIUS + 90, 7.4e3, salt(0.55));

        assertThat(heated.liquid().w()[1]).isCloseTo(0.62, within(0.002));
        assertThat(heated.vapour().w()).containsExactly(1, 0);
        assertThat(heated.q()).isCloseTo(1 - 0.55 / 0.62, within(0.003));
    }

    @Test
    void strongSolutionCrystallisesAtAbsorberTemperature() {
        SolidLimit limit = solidLimit(0.66);

        assertThat(limit.kind()).isEqualTo(SolidLimit.Kind.CRYSTALLISATION);
        assertThat(limit.substance()).isEqualTo("LiBr");
        // Boryta has 65.82 % at 50.35 °C and 66.55 % at 63.42 °C.
        assertThat(limit.temperature() - ZERO_CELSIUS).isBetween(50.35, 63.42);
    }

    /** The two sources are themselves up to 0.018 apart in mass fraction, near 80 °C. */
    @Test
    void theCrystallisationLinePassesNearEveryMeasurement() {
        assertThat(pair.datasets().stream()
                        .filter(dataset -> dataset.property() == Dataset.Property.SOLID_TEMPERATURE)
                        .flatMap(dataset -> dataset.points().stream()))
                .hasSize(58)
                .allSatisfy(point -> {
                    double w = pair.info().massFractions(point.x())[1];
                    assertThat(point.t())
                            .isBetween(
                                    solidLimit(w - 0.012).temperature(),
                                    solidLimit(w + 0.012).temperature());
                });
    }

    @Test
    void waterFreezesAtZeroAndSaltLowersThat() {
        assertThat(solidLimit(0)).isEqualTo(new SolidLimit(ZERO_CELSIUS, SolidLimit.Kind.FREEZING, "water"));
        // An ideal solution of two ions, at 1.86 K kg/mol and 0.606 mol/kg.
        assertThat(ZERO_CELSIUS - solidLimit(0.05).temperature()).isCloseTo(2 * 1.86 * 0.606, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({
        "520, 4e6, 0.5, liquid would be above 226.9 °C",
        "263, 1e5, 0.3, water freezes at 0 °C",
        "1100, 1e5, 0, 800 °C",
        "300, 6e6, 0.5, 50 bar",
        "400, 1e5, 0.8, 0.763"
    })
    void namesTheLimitThatAStateExceeds(double t, double p, double w, String limit) {
        assertThatThrownBy(() -> flash.at(Given.TP, t, p, salt(w)))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining(limit);
    }

    private SolidLimit solidLimit(double w) {
        return pair.solidLimit(pair.info().moleFractions(salt(w))).orElseThrow();
    }

    static double[] salt(double w) {
        return new double[] {1 - w, w};
    }
}

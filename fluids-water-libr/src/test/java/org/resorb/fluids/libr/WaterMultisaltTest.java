package org.resorb.fluids.libr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.resorb.fluids.libr.WaterLibrTest.salt;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.Warning;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PropertyProvider;
import org.resorb.validation.Contract;
import org.resorb.validation.Deviation;

class WaterMultisaltTest {

    private final WaterMultisalt pair = new WaterMultisalt();

    @Test
    void keepsTheContract() {
        Contract.verify(pair, 3000);
    }

    /** Density and cp do as well as Salavera's own correlations; the pressures carry the waves of Koo's. */
    @ParameterizedTest
    @CsvSource({
        "BUBBLE_PRESSURE, 36, 0.03",
        "LIQUID_DENSITY, 221, 0.0013",
        "LIQUID_HEAT_CAPACITY, 56, 0.0024",
        "SOLID_TEMPERATURE, 23, 1"
    })
    void meetsItsData(Dataset.Property property, int points, double mean) {
        Dataset fitted = pair.datasets().stream()
                .filter(dataset -> dataset.property() == property && dataset.role() == Dataset.Role.FITTED)
                .findFirst()
                .orElseThrow();

        Deviation deviation = Deviation.of(pair, fitted);

        assertThat(deviation.points()).isEqualTo(points);
        assertThat(deviation.mean()).isLessThan(mean);
    }

    /** Koo's quartic waves with concentration, most of all at absorber temperatures. */
    @ParameterizedTest
    @ValueSource(doubles = {293.15, 313.15, 373.15, 433.15})
    void vapourPressureFallsWithSaltAndStaysNearThatOfLithiumBromide(double t) {
        double previous = Double.POSITIVE_INFINITY;
        for (int percent = 0; percent <= 70; percent++) {
            double p = bubblePressure(pair, t, percent / 100.0);
            assertThat(p).isLessThan(previous);
            assertThat(p).isCloseTo(bubblePressure(new WaterLibr(), t, percent / 100.0), withinPercentage(25));
            previous = p;
        }
    }

    @Test
    void saysWhatIsEstimatedAndWhereItLeavesItsData() {
        double[] x = pair.info().moleFractions(salt(0.6));

        assertThat(pair.warnings(Phase.LIQUID, 363, 1e4, x))
                .extracting(Warning::code)
                .containsExactly(Warning.ESTIMATED);
        assertThat(pair.warnings(Phase.LIQUID, 313, 1e3, x))
                .extracting(Warning::code)
                .containsExactly(Warning.ESTIMATED, Warning.EXTRAPOLATED);
    }

    private static double bubblePressure(PropertyProvider provider, double t, double w) {
        return Flash.of(provider).at(Given.TQ, t, 0, salt(w)).p();
    }
}

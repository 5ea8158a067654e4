package com.example.amine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.PropertyProvider;
import org.resorb.plugin.Fluids;
import org.resorb.validation.Contract;
import org.resorb.validation.Deviation;

class Co2AmineTest {

    /** Found as resorb finds them, which also tests the service file. */
    private static final Fluids FLUIDS = Fluids.installed();

    @ParameterizedTest
    @ValueSource(strings = {"co2-mea", "co2-dmae", "co2-tea"})
    void keepsTheContract(String id) {
        Contract.verify(FLUIDS.get(id), 300);
    }

    /** The limit on pressure is the standard deviation of ln p that the thesis gives for its fit. */
    @ParameterizedTest
    @CsvSource({"co2-mea, 0.27, 0.012", "co2-dmae, 0.15, 0.008", "co2-tea, 0.07, 0.002"})
    void meetsItsData(String id, double pressure, double density) {
        PropertyProvider pair = FLUIDS.get(id);
        for (Dataset dataset : pair.datasets()) {
            Deviation deviation = Deviation.of(pair, dataset);
            double limit = dataset.property() == Dataset.Property.BUBBLE_PRESSURE ? pressure : density;
            assertTrue(deviation.points() >= 15 && deviation.mean() < limit, () -> deviation.toString());
        }
    }

    @Test
    void anotherHeatCapacityChangesTheHeatToWarmTheSolution() {
        PropertyProvider pair = FLUIDS.get("co2-tea");

        double change = heatPerKelvin(pair.withParameters(Map.of("cp", 3900.0))) - heatPerKelvin(pair);

        assertEquals(0.95 * 200, change, 1e-3);
    }

    private static double heatPerKelvin(PropertyProvider pair) {
        double[] w = {0.05, 0.95};
        Flash flash = Flash.of(pair);
        return flash.at(Given.TP, 321, 20e5, w).h()
                - flash.at(Given.TP, 320, 20e5, w).h();
    }
}

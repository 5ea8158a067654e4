package org.resorb.fluids.nh3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.resorb.flash.State;
import org.resorb.network.Network;
import org.resorb.network.Networks;
import org.resorb.solver.Simulator;
import org.resorb.solver.Solution;

/**
 * The example against Salavera's (2005) table 2.4, at 40 % ammonia and 0.08 kg of NaOH per kg of solvent. There the
 * pressure is 208.8 kPa at 293.15 K, 299.2 kPa at 303.15 K, 985.0 kPa at 343.15 K and 1260 kPa at 353.15 K.
 */
class HydroxideExampleTest {

    private static final double MEASURED_ADDITIVE = 0.0803 / 1.0803;

    private final Network example = Networks.read(Path.of("..", "examples", "hydroxide.yaml"));

    private static Solution run(Network network, Map<String, Double> inputs) {
        return (Solution)
                Simulator.of(network, new AmmoniaWaterHydroxide.Sodium()).run(inputs);
    }

    private static State state(Solution solution, String stream) {
        return solution.stream(stream).state();
    }

    /** The boiling point on the straight line of ln p against 1/T through two measured points. */
    private static double boilingPoint(double p, double t1, double p1, double t2, double p2) {
        return 1 / (1 / t1 + (1 / t2 - 1 / t1) * Math.log(p / p1) / Math.log(p2 / p1));
    }

    @Test
    void absorberAndGeneratorRunAtTheMeasuredBoilingPoints() {
        Solution solution = run(example, Map.of("w_additive", MEASURED_ADDITIVE, "rich", 0.398));
        State absorbed = state(solution, "1");
        State firstVapour = state(solution, "7");

        assertThat(absorbed.t()).isCloseTo(boilingPoint(absorbed.p(), 293.15, 208.8e3, 303.15, 299.2e3), within(1.0));
        assertThat(firstVapour.t())
                .isCloseTo(boilingPoint(firstVapour.p(), 343.15, 985e3, 353.15, 1260e3), within(1.0));
    }

    @Test
    void aCoolerGeneratorIsPaidForWithAColderAbsorber() {
        Solution plain = run(example, Map.of("w_additive", 0.0));
        Solution salted = run(example, Map.of("w_additive", MEASURED_ADDITIVE));

        assertThat(state(salted, "4").t()).isLessThan(state(plain, "4").t() - 10);
        assertThat(state(salted, "1").t()).isLessThan(state(plain, "1").t() - 5);
    }

    @Test
    void withTheSameAbsorberTemperatureTheGainIsGone() {
        Network absorption = Networks.builtIn("absorption");
        Solution plain = run(absorption, Map.of("t_cold", 263.15, "t_drive", 373.15, "w_additive", 0.0));
        Solution salted = run(absorption, Map.of("t_cold", 263.15, "t_drive", 373.15, "w_additive", MEASURED_ADDITIVE));

        assertThat(state(salted, "7").t()).isCloseTo(state(plain, "7").t(), within(1.0));
        assertThat(salted.figure("circulation_ratio").orElseThrow())
                .isGreaterThan(plain.figure("circulation_ratio").orElseThrow());
    }
}

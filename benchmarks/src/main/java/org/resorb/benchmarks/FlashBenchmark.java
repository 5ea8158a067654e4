package org.resorb.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.Region;
import org.resorb.flash.State;
import org.resorb.fluid.Interval;
import org.resorb.plugin.Fluids;
import org.resorb.study.Distribution;
import org.resorb.study.Points;

/** Two-phase flashes of CO2/acetone with no start value, over the conditions of a refrigerating machine. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class FlashBenchmark {

    private static final int STATES = 256;

    private final Flash flash = Flash.of(Fluids.installed().get("co2-acetone"));
    private final List<State> states = new ArrayList<>();

    @Setup
    public void findStates() {
        Points points = Points.latinHypercube(
                new TreeMap<>(Map.of(
                        "t", Distribution.uniform(new Interval(258.15, 333.15)),
                        "p", Distribution.uniform(new Interval(5e5, 50e5)),
                        "w", Distribution.uniform(new Interval(0.3, 0.9)))),
                8 * STATES,
                1);
        for (int i = 0; states.size() < STATES; i++) {
            Map<String, Double> point = points.at(i);
            double[] w = {point.get("w"), 1 - point.get("w")};
            State state = flash.at(Given.TP, point.get("t"), point.get("p"), w);
            if (state.region() == Region.TWO_PHASE) {
                states.add(state);
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(STATES)
    public void temperatureAndPressure(Blackhole sink) {
        for (State state : states) {
            sink.consume(flash.at(Given.TP, state.t(), state.p(), state.w()));
        }
    }

    @Benchmark
    @OperationsPerInvocation(STATES)
    public void pressureAndEnthalpy(Blackhole sink) {
        for (State state : states) {
            sink.consume(flash.at(Given.PH, state.p(), state.h(), state.w()));
        }
    }
}

package org.resorb.cli.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resorb.cli.chart.Axis;
import org.resorb.cli.chart.Chart;
import org.resorb.cli.chart.Pen;
import org.resorb.cli.chart.Point;
import org.resorb.cli.chart.Round;
import org.resorb.cli.chart.Symbol;
import org.resorb.cli.chart.Trace;
import org.resorb.flash.Given;
import org.resorb.flash.State;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.Interval;
import org.resorb.solver.Solution;
import org.resorb.units.Quantity;

/** Bubble and dew pressure against composition along isotherms, with the measured points that a model ships. */
final class PxyChart {
    /** A measurement belongs to an isotherm this near, in K; it moves a pressure by about 1 %. */
    private static final double NEAR = 0.3;

    private static final double SAME_ADDITIVE = 0.003;
    private static final int MOST_ISOTHERMS = 5;

    private record Measurement(double t, Point place, boolean isVapour, String source) {}

    private final Saturation fluid;
    private final List<Measurement> measurements = new ArrayList<>();

    PxyChart(Saturation fluid) {
        this.fluid = fluid;
        fluid.provider().datasets().forEach(data -> data.points().forEach(point -> add(data, point)));
    }

    private void add(Dataset data, Dataset.Point point) {
        double[] w = fluid.info().massFractions(point.x());
        if (w.length > 2 && Math.abs(w[2] - fluid.additive()) > SAME_ADDITIVE) {
            return;
        }
        Dataset.Property property = data.property();
        boolean isVapour = property == Dataset.Property.VAPOUR_COMPOSITION;
        Point place = new Point(isVapour ? point.value() : abscissa(w), Quantity.PRESSURE.toDisplay(point.p()));
        boolean isLiquid = property == Dataset.Property.BUBBLE_PRESSURE || property == Dataset.Property.SOLUBILITY;
        if (place.exists() && (isLiquid || isVapour)) {
            measurements.add(new Measurement(point.t(), place, isVapour, data.source()));
        }
    }

    /** The best measured temperatures, spread over the data; with few such, round ones in the window. In K. */
    List<Double> isotherms(Window window) {
        List<Measurement> left = new ArrayList<>(measurements);
        Map<Double, Long> counts = new TreeMap<>();
        while (!left.isEmpty()) {
            double t = left.stream().mapToDouble(Measurement::t).min().orElseThrow();
            var near = left.stream()
                    .mapToDouble(Measurement::t)
                    .filter(other -> other <= t + 1.5 * NEAR)
                    .summaryStatistics();
            counts.put(
                    Quantity.TEMPERATURE.fromDisplay(
                            Math.rint(10 * Quantity.TEMPERATURE.toDisplay(near.getAverage())) / 10),
                    near.getCount());
            left.removeIf(measurement -> measurement.t <= near.getMax());
        }
        long most = counts.values().stream().max(Comparator.naturalOrder()).orElse(0L);
        counts.values().removeIf(count -> count < Math.max(3, most / 3));
        List<Double> measured = List.copyOf(counts.keySet());
        if (measured.size() < 2) {
            Stream<Double> round = window.isotherms(MOST_ISOTHERMS).stream()
                    .filter(t -> measured.stream().allMatch(other -> Math.abs(other - t) > 10));
            return Stream.concat(round, measured.stream()).sorted().toList();
        }
        int count = Math.min(MOST_ISOTHERMS, measured.size());
        return IntStream.range(0, count)
                .mapToObj(i -> measured.get(Math.round(i * (measured.size() - 1f) / Math.max(1, count - 1))))
                .toList();
    }

    /** The diagram at these temperatures in K, between pressures in bar or over all that the isotherms reach. */
    Chart chart(List<Double> isotherms, @Nullable Interval bar, String title, @Nullable Solution cycle) {
        Chart chart = frame(isotherms, bar, title, cycle == null ? List.of() : CyclePath.states(cycle));
        List<String> sources = new ArrayList<>();
        for (int i = 0; i < isotherms.size(); i++) {
            double t = isotherms.get(i);
            // Red is the cycle's colour.
            Symbol symbol = Symbol.series(cycle != null && i > 0 ? i + 1 : i, 3.2);
            Pen pen = new Pen(symbol.rgb(), cycle == null ? 1.8 : 1.4);
            String label = Words.value(Quantity.TEMPERATURE, t, 4);
            chart.curve(line(chart, t, this::place), pen, label);
            if (fluid.hasVolatileAbsorbent()) {
                chart.curve(
                        line(chart, t, state -> place(Objects.requireNonNull(state.vapour()))),
                        new Pen(symbol.rgb(), 0.8),
                        "");
            }
            List<Measurement> points = cycle == null ? at(t) : List.of();
            points.forEach(point -> chart.mark(point.place, point.isVapour ? symbol.hollow() : symbol, ""));
            points.forEach(point -> sources.add(point.source));
            chart.key(label, pen, points.isEmpty() ? null : symbol);
        }
        chart.note(
                fluid.hasVolatileAbsorbent()
                        ? "Thick lines: boiling liquid. Thin lines: its vapour."
                        : "Lines: boiling liquid; its vapour is pure "
                                + fluid.info().substances().get(0).name() + ".");
        if (cycle != null) {
            CyclePath.draw(chart, cycle, this::place);
        } else if (sources.isEmpty()) {
            chart.note("The model ships no measured points at these temperatures.");
        } else {
            chart.note("Symbols: values within " + Round.text(NEAR) + " K of the isotherm"
                    + (measurements.stream().anyMatch(Measurement::isVapour) ? ", open for the vapour," : "") + " from "
                    + String.join("; ", sources.stream().distinct().toList()) + ".");
        }
        return chart;
    }

    private Chart frame(List<Double> isotherms, @Nullable Interval bar, String title, List<State> cycle) {
        String name = fluid.isSaltSolution()
                ? "Mass fraction of " + fluid.substance() + " (kg/kg)"
                : "Mole fraction of " + fluid.substance() + (fluid.hasVolatileAbsorbent() ? ", x and y" : ", x")
                        + " (mol/mol)";
        Axis whole = Axis.linear(name, 0, 1);
        Chart rough = new Chart(title, "", whole, Axis.linear("", 0, 1e3));
        List<Point> all = new ArrayList<>();
        cycle.forEach(state -> all.add(place(state)));
        List<Double> highest = new ArrayList<>();
        for (double t : isotherms) {
            List<Point> line =
                    line(rough, t, this::place).stream().filter(Point::exists).toList();
            all.addAll(line);
            at(t).forEach(point -> all.add(point.place));
            line.stream().mapToDouble(Point::y).max().ifPresent(highest::add);
        }
        Axis x = Axis.around(name, all.stream().mapToDouble(Point::x), 0.02);
        x = fluid.hasVolatileAbsorbent() ? whole : x.between(Math.max(0, x.min()), Math.min(1, x.max()));
        Axis y = Axis.around("Pressure p (bar)", all.stream().mapToDouble(Point::y), 0.04);
        var tops = highest.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        if (bar != null) {
            y = y.between(bar.min(), bar.max());
        } else if (tops.getMax() > 12 * tops.getMin()) {
            double low = Math.max(
                    all.stream().mapToDouble(Point::y).min().orElseThrow(),
                    cycle.stream().mapToDouble(Saturation::bar).min().orElse(0) / 5);
            Interval range =
                    new Interval((cycle.isEmpty() ? Math.max(low, tops.getMin() / 300) : low) / 1.3, y.max() * 1.3);
            y = new Window(Interval.UNIT, range).pressureAxis();
        } else {
            y = y.between(0, y.max());
        }
        return new Chart(title, fluid.subtitle(), x, y);
    }

    private List<Measurement> at(double t) {
        return measurements.stream()
                .filter(point -> Math.abs(point.t - t) <= NEAR)
                .toList();
    }

    private List<Point> line(Chart chart, double t, Saturation.Projection projection) {
        return Trace.of(
                share -> fluid.point(fluid.boiling(Given.TQ, t, share), projection),
                fluid.shares().min(),
                fluid.shares().max(),
                chart.x(),
                chart.y());
    }

    private Point place(State state) {
        return new Point(abscissa(state.w()), Saturation.bar(state));
    }

    private double abscissa(double[] w) {
        return fluid.isSaltSolution() ? fluid.share(w) : fluid.info().moleFractions(w)[0];
    }
}

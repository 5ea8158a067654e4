package org.resorb.cli.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.resorb.cli.chart.Axis;
import org.resorb.cli.chart.Chart;
import org.resorb.cli.chart.Pen;
import org.resorb.cli.chart.Point;
import org.resorb.cli.chart.Round;
import org.resorb.cli.chart.Trace;
import org.resorb.flash.Given;
import org.resorb.flash.State;
import org.resorb.solver.Solution;
import org.resorb.units.Quantity;

/** Mollier's diagram of a pure refrigerant: log p against h, with the dome, isotherms and vapour fractions. */
final class PressureEnthalpyChart {
    private static final Pen DOME = new Pen(Pen.BLUE, 2.2);
    private static final Pen QUALITY = new Pen(Pen.BLUE, 1, Pen.Dash.DOTTED);
    private static final Pen ISOTHERM = new Pen(Pen.GREY, 0.9);

    private PressureEnthalpyChart() {}

    static Chart of(Saturation fluid, Window window, String title, @Nullable Solution cycle) {
        List<State> shown = new ArrayList<>(cycle == null ? List.of() : CyclePath.states(cycle));
        double low = Quantity.PRESSURE.fromDisplay(window.bar().min());
        double high = Quantity.PRESSURE.fromDisplay(window.bar().max());
        for (double t : window.isotherms(13)) {
            fluid.state(Given.TP, t, low, 1).ifPresent(shown::add);
            fluid.state(Given.TP, t, high, 1).ifPresent(shown::add);
        }
        Axis x = Axis.around(
                "Specific enthalpy h (kJ/kg)",
                shown.stream().mapToDouble(state -> place(state).x()),
                0.03);
        Chart chart = new Chart(title, fluid.subtitle(), x, window.pressureAxis());
        for (double q : Round.multiples(0, 1, 0.2)) {
            boolean isDome = q == 0 || q == 1;
            chart.curve(
                    line(chart, fluid, p -> fluid.state(Given.PQ, p, q, 1), low, high),
                    isDome ? DOME : QUALITY,
                    isDome ? "" : Round.text(q));
        }
        for (double t : window.isotherms(13)) {
            chart.curve(isotherm(chart, fluid, t, low, high), ISOTHERM, Words.value(Quantity.TEMPERATURE, t, 4));
        }
        chart.key("saturation", DOME);
        chart.key("vapour mass fraction", QUALITY);
        chart.key("isotherm", ISOTHERM);
        if (cycle != null) {
            CyclePath.draw(chart, cycle, PressureEnthalpyChart::place);
        }
        return chart;
    }

    private static List<Point> isotherm(Chart chart, Saturation fluid, double t, double low, double high) {
        DoubleFunction<Optional<State>> at = p -> fluid.state(Given.TP, t, p, 1);
        double boiling = fluid.state(Given.TQ, t, 0, 1).map(State::p).orElse(Double.NaN);
        if (!(boiling > low && boiling < high)) {
            return line(chart, fluid, at, high, low);
        }
        List<Point> points = new ArrayList<>(line(chart, fluid, at, high, boiling * (1 + 1e-5)));
        points.addAll(line(chart, fluid, at, boiling * (1 - 1e-5), low));
        return points;
    }

    private static List<Point> line(
            Chart chart, Saturation fluid, DoubleFunction<Optional<State>> atPressure, double from, double to) {
        return Trace.of(
                lnP -> fluid.point(atPressure.apply(Math.exp(lnP)), PressureEnthalpyChart::place),
                Math.log(from),
                Math.log(to),
                chart.x(),
                chart.y());
    }

    private static Point place(State state) {
        return new Point(Quantity.ENTHALPY.toDisplay(state.h()), Saturation.bar(state));
    }
}

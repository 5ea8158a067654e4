package org.resorb.cli.diagram;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.resorb.cli.chart.Axis;
import org.resorb.cli.chart.Chart;
import org.resorb.cli.chart.Pen;
import org.resorb.cli.chart.Point;
import org.resorb.cli.chart.Symbol;
import org.resorb.solver.ComponentResult;
import org.resorb.solver.Figure;
import org.resorb.solver.Profile;
import org.resorb.solver.Solution;
import org.resorb.units.Quantity;

/** Temperature against duty along one exchanger. */
public final class DutyChart {
    private DutyChart() {}

    /** A chart for each profile along which heat flows. */
    public static List<Chart> of(Solution cycle, List<Profile> profiles) {
        return profiles.stream()
                .filter(profile -> both(profile).anyMatch(point -> point.duty() > 0))
                .map(profile -> of(cycle, profile))
                .toList();
    }

    private static Chart of(Solution cycle, Profile profile) {
        ComponentResult component = cycle.component(profile.component());
        double duty = both(profile).mapToDouble(Profile.Point::duty).max().orElseThrow();
        Axis x = Axis.linear("Duty from the cold end (kW)", 0, Quantity.POWER.toDisplay(duty));
        // At least 2 K, so that a pure fluid's plateau does not magnify rounding.
        Axis y = Axis.around(
                "Temperature (°C)",
                both(profile).map(DutyChart::place).mapToDouble(Point::y).flatMap(t -> DoubleStream.of(t - 1, t + 1)),
                0.05);
        StringBuilder subtitle = new StringBuilder(cycle.fluid().id() + ": " + Words.value(Quantity.POWER, duty, 4));
        Figure.find(component.figures(), "pinch")
                .ifPresent(
                        pinch -> subtitle.append(", pinch " + Words.value(Quantity.TEMPERATURE_DIFFERENCE, pinch, 3)));
        Figure.find(component.figures(), "UA")
                .ifPresent(ua -> subtitle.append(", UA " + Words.value(Quantity.CONDUCTANCE, ua, 3)));
        Chart chart = new Chart(
                        component.name()
                                + component
                                        .heatFrom()
                                        .map(giver -> ", heated by " + giver)
                                        .orElse(""),
                        subtitle.toString(),
                        x,
                        y)
                .sized(450, 370);
        side(chart, profile.hot(), "gives heat", new Pen(Pen.RED, 2.6), 3);
        side(chart, profile.cold(), "takes heat", new Pen(Pen.BLUE, 1.5), 0);
        return chart;
    }

    private static void side(Chart chart, List<Profile.Point> side, String meaning, Pen pen, int corners) {
        if (!side.isEmpty()) {
            List<Point> line = side.stream().map(DutyChart::place).toList();
            Symbol end = new Symbol(corners, 3.2, pen.rgb(), pen.rgb());
            chart.curve(line, pen, "");
            chart.mark(line.get(0), end, "");
            chart.mark(line.get(line.size() - 1), end, "");
            chart.key(meaning, pen, end);
        }
    }

    private static Stream<Profile.Point> both(Profile profile) {
        return Stream.concat(profile.hot().stream(), profile.cold().stream());
    }

    private static Point place(Profile.Point point) {
        return new Point(Quantity.POWER.toDisplay(point.duty()), Quantity.TEMPERATURE.toDisplay(point.t()));
    }
}

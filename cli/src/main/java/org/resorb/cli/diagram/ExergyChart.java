package org.resorb.cli.diagram;

import java.util.Comparator;
import java.util.List;
import org.resorb.cli.chart.Chart;
import org.resorb.cli.chart.Pen;
import org.resorb.cli.chart.Round;
import org.resorb.solver.ComponentResult;
import org.resorb.solver.Solution;
import org.resorb.units.Quantity;

/** Where a machine destroys exergy, the worst component first. */
public final class ExergyChart {
    private static final double NEGLIGIBLE = 5e-4;

    private ExergyChart() {}

    public static Chart of(Solution cycle) {
        double total = cycle.components().stream()
                .mapToDouble(ComponentResult::exergyDestroyed)
                .sum();
        List<Bars.Bar> bars = cycle.components().stream()
                .filter(part -> Math.abs(part.exergyDestroyed()) >= NEGLIGIBLE * total)
                .sorted(Comparator.comparingDouble(ComponentResult::exergyDestroyed)
                        .reversed())
                .map(part -> bar(part, total))
                .toList();
        String subtitle = Words.fluid(cycle.fluid()) + "; " + Words.value(Quantity.POWER, total, 3) + " in all";
        if (bars.size() < cycle.components().size()) {
            subtitle += "; components under " + Round.text(100 * NEGLIGIBLE) + " % are left out";
        }
        return Bars.of(
                "Exergy destroyed: " + cycle.network().name(),
                subtitle,
                Words.heading("Exergy destroyed", Quantity.POWER),
                bars,
                bars.stream().map(Bars.Bar::name).toList());
    }

    private static Bars.Bar bar(ComponentResult part, double total) {
        double lost = part.exergyDestroyed();
        String share = total > 0 ? ", " + Round.fixed(100 * lost / total, 1) + " %" : "";
        return new Bars.Bar(
                part.name(),
                Quantity.POWER.toDisplay(lost),
                Pen.tint(Pen.RED, 0.8),
                false,
                null,
                Words.value(Quantity.POWER, lost, 3) + share);
    }
}

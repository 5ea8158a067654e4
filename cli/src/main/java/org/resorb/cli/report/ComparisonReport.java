package org.resorb.cli.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.resorb.cli.chart.Drawing;
import org.resorb.cli.diagram.ComparisonChart;
import org.resorb.cli.diagram.Contender;
import org.resorb.cli.diagram.ExergyChart;
import org.resorb.cli.diagram.Flowsheet;
import org.resorb.cli.output.TextTable;
import org.resorb.fluid.FluidInfo;
import org.resorb.network.Network;
import org.resorb.solver.Failure;
import org.resorb.solver.Result;
import org.resorb.solver.Solution;

/** Machines side by side, in ranked order, with the command's own tables under their headings. */
record ComparisonReport(List<Contender> rows, Map<String, TextTable> tables, List<String> notes) implements Report {
    @Override
    public Drawing chart() {
        return new ComparisonChart(rows).whole();
    }

    @Override
    public Page page() {
        Page page = new Page("Comparison of working fluids and cycles");
        new ComparisonChart(rows).panels().forEach(page::figure);
        tables.forEach((heading, table) -> {
            page.section(heading);
            page.table(table);
        });
        notes.forEach(page::paragraph);
        failures(page);
        warnings(page);
        Set<String> shown = new HashSet<>();
        for (Contender row : rows) {
            if (row.result() instanceof Solution solution
                    && shown.add(solution.network().name())) {
                page.section("The best " + solution.network().name() + " machine: "
                        + solution.fluid().id());
                page.paragraph(solution.network().description());
                page.figure(new Flowsheet(solution));
                page.figure(ExergyChart.of(solution));
            }
        }
        return page;
    }

    private void failures(Page page) {
        List<String> reasons = new ArrayList<>();
        for (Contender row : rows) {
            if (row.result() instanceof Failure failure) {
                reasons.add(name(failure) + ", " + failure.status().label() + ": " + failure.reason());
            }
        }
        if (!reasons.isEmpty()) {
            page.section("Machines without a result");
            page.list(reasons);
        }
    }

    private void warnings(Page page) {
        Map<String, List<String>> machines = new LinkedHashMap<>();
        for (Contender row : rows) {
            if (row.result() instanceof Solution solution) {
                solution.warnings()
                        .forEach(warning -> machines.computeIfAbsent(warning.message(), message -> new ArrayList<>())
                                .add(name(solution)));
            }
        }
        page.section("Warnings");
        page.paragraph(machines.isEmpty() ? "There are no warnings." : "");
        page.warnings(machines.entrySet().stream()
                .map(entry -> String.join("; ", entry.getValue()) + ": " + entry.getKey())
                .toList());
    }

    private static String name(Result result) {
        return result.fluid().id() + " in " + result.network().name();
    }

    @Override
    public List<FluidInfo> fluids() {
        return rows.stream().map(row -> row.result().fluid()).toList();
    }

    @Override
    public List<Network> networks() {
        return rows.stream().map(row -> row.result().network()).toList();
    }
}

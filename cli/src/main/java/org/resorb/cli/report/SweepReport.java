package org.resorb.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resorb.cli.chart.Drawing;
import org.resorb.cli.diagram.ExergyChart;
import org.resorb.cli.diagram.Flowsheet;
import org.resorb.cli.diagram.SweepCharts;
import org.resorb.cli.diagram.SweepData;
import org.resorb.cli.diagram.Words;
import org.resorb.cli.output.Documents;
import org.resorb.cli.output.Numbers;
import org.resorb.cli.output.RunTable;
import org.resorb.cli.output.TextTable;
import org.resorb.fluid.FluidInfo;
import org.resorb.network.Network;
import org.resorb.solver.Result;
import org.resorb.solver.Solution;
import org.resorb.solver.Status;

/** The rows of a sweep, gathered as they are finished. */
public final class SweepReport implements Report {
    private static final int MOST_LISTED = 200;
    private static final int MOST_RESULTS = 5;
    private static final int MOST_CAUSES = 30;

    private record Tally(int rows, String example) {}

    private final Network network;
    private final List<FluidInfo> fluids;
    private final IntFunction<Result> solve;
    private final SweepData data;
    private final Map<String, Tally> failures = new LinkedHashMap<>();
    private final Map<String, Integer> warnings = new LinkedHashMap<>();

    /**
     * Starts a report, or refuses one that would be too large.
     *
     * @param columns the headings of the sweep's table
     * @param solve gives the whole result of a row again, by its index
     */
    public SweepReport(
            Network network, List<FluidInfo> fluids, List<String> columns, long size, IntFunction<Result> solve) {
        SweepData.requireDrawable(size);
        this.network = network;
        this.fluids = fluids;
        this.solve = solve;
        data = new SweepData(columns);
    }

    /** Adds the next row, as numbers in display units or as the text of its CSV cells. */
    public void add(List<? extends @Nullable Object> cells) {
        data.add(cells);
        String status = data.text(cells, "status");
        if (!status.equals(Status.OK.label())) {
            String reason = data.text(cells, "reason");
            String code = data.text(cells, "code");
            String cause = status + " " + (code.isEmpty() ? reason.replaceAll("[-\\d.]+", "") : code);
            failures.merge(
                    failures.containsKey(cause) || failures.size() < MOST_CAUSES ? cause : status,
                    new Tally(1, status + ": " + reason),
                    (first, next) -> new Tally(first.rows + 1, first.example));
        }
        Stream.of(data.text(cells, "warnings").split("[; ]+"))
                .filter(code -> !code.isEmpty())
                .distinct()
                .forEach(code -> warnings.merge(code, 1, Integer::sum));
    }

    /** Whether any point has something to draw. */
    boolean hasResults() {
        return !data.results().isEmpty();
    }

    @Override
    public Drawing chart() {
        return new SweepCharts(data, data.results().get(0)).main();
    }

    @Override
    public Page page() {
        Page page = new Page("Sweep of " + network.name());
        long solved = data.rows().stream().filter(SweepData.Row::isOk).count();
        page.paragraph(solved + " of " + data.rows().size() + " points have a result.");
        page.warnings(warnings.entrySet().stream()
                .map(entry -> "Warning '" + entry.getKey() + "' at " + entry.getValue() + " of them.")
                .toList());
        List<Integer> results = data.results().stream().limit(MOST_RESULTS).toList();
        for (int result : results) {
            SweepCharts charts = new SweepCharts(data, result);
            charts.pictures().forEach(page::figure);
            if (result == results.get(0)) {
                charts.sections().forEach(page::figure);
            }
        }
        if (!failures.isEmpty()) {
            page.section("Points without a result");
            TextTable table = new TextTable("points", "cause, as at the first of them");
            failures.values().forEach(tally -> table.row("" + tally.rows, tally.example));
            page.table(table);
        }
        if (!results.isEmpty()) {
            best(page, results.get(0));
        }
        points(page, results);
        return page;
    }

    private void best(Page page, int result) {
        List<SweepData.Row> rows = data.rows();
        Optional<Integer> best = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isOk() && !Double.isNaN(rows.get(i).values()[result]))
                .boxed()
                .max(Comparator.comparingDouble(i -> rows.get(i).values()[result]));
        if (best.isPresent() && solve.apply(best.get()) instanceof Solution solution) {
            page.section("The point of highest " + Words.name(data.key(result)));
            page.paragraph(Words.fluid(solution.fluid()) + ": "
                    + String.join(
                            ", ",
                            solution.parameters().stream()
                                    .map(p -> p.name() + " = " + Words.value(p.quantity(), p.value(), 5))
                                    .toList()));
            page.table(RunTable.figures(solution));
            page.warnings(solution.warnings().stream().map(RunReport::warning).toList());
            page.figure(new Flowsheet(solution));
            page.figure(ExergyChart.of(solution));
        }
    }

    private void points(Page page, List<Integer> results) {
        List<Integer> columns = new ArrayList<>(data.inputs());
        SweepData.Row first = data.rows().get(0);
        columns.removeIf(
                column -> data.rows().stream().allMatch(row -> row.values()[column] == first.values()[column]));
        columns.addAll(results);
        List<String> headings = new ArrayList<>(List.of("machine"));
        columns.forEach(column ->
                headings.add(Words.name(data.key(column)) + "\n" + Words.unit(Documents.quantity(data.key(column)))));
        headings.add("");
        TextTable table = new TextTable(headings);
        data.rows().stream().limit(MOST_LISTED).forEach(row -> {
            List<String> cells = new ArrayList<>(List.of(data.name(row.machine())));
            columns.forEach(column ->
                    cells.add(Double.isNaN(row.values()[column]) ? "" : Numbers.readable(row.values()[column])));
            cells.add(!row.isOk() ? "no result" : row.isExtrapolated() ? "extrapolated" : "");
            table.row(cells);
        });
        page.section(data.rows().size() > MOST_LISTED ? "The first " + MOST_LISTED + " points" : "Points");
        page.table(table);
    }

    @Override
    public List<FluidInfo> fluids() {
        return fluids;
    }

    @Override
    public List<Network> networks() {
        return List.of(network);
    }
}

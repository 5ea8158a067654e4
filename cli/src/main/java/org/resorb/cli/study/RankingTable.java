package org.resorb.cli.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.resorb.Warning;
import org.resorb.cli.output.Numbers;
import org.resorb.cli.output.Terminal;
import org.resorb.cli.output.TextTable;
import org.resorb.solver.Choice;
import org.resorb.solver.Failure;
import org.resorb.solver.Figure;
import org.resorb.solver.Result;
import org.resorb.solver.Solution;
import org.resorb.study.Constraint;
import org.resorb.study.Spread;
import org.resorb.units.Quantity;

/** A comparison, written for a person to read. */
final class RankingTable {

    private RankingTable() {}

    static void print(Terminal terminal, List<Ranking> rankings, List<Constraint> constraints) {
        List<Standing> all = all(rankings);
        terminal.paragraph("given: ", conditions(all, constraints));
        for (Ranking ranking : rankings) {
            terminal.line("");
            terminal.line(ranking.title() + ", each at its best");
            table(ranking).print(terminal);
        }
        terminal.line("");
        legend(all).forEach(line -> terminal.paragraph("", line));
        notes(all).forEach(note -> terminal.paragraph("- ", note));
    }

    /** The conditions and the legend, for a page that shows the tables. */
    static List<String> remarks(List<Ranking> rankings, List<Constraint> constraints) {
        List<String> remarks = new ArrayList<>(List.of("Given: " + conditions(all(rankings), constraints)));
        remarks.addAll(legend(all(rankings)));
        remarks.addAll(notes(
                all(rankings).stream().filter(each -> each.spread() != null).toList()));
        return remarks;
    }

    private static List<Standing> all(List<Ranking> rankings) {
        return rankings.stream().flatMap(each -> each.standings().stream()).toList();
    }

    /** Why rows or samples have no COP. Fluids that fail alike in one cycle share a note. */
    private static List<String> notes(List<Standing> all) {
        Map<String, List<Standing>> alike = new LinkedHashMap<>();
        for (Standing standing : all) {
            String note = note(standing);
            if (!note.isEmpty()) {
                alike.computeIfAbsent(standing.network().name() + ": " + ofEach(standing), key -> new ArrayList<>())
                        .add(standing);
            }
        }
        return alike.values().stream()
                .map(rows -> rows.stream().map(Standing::label).collect(Collectors.joining(", ")) + " in "
                        + rows.get(0).network().name() + ": "
                        + (rows.size() == 1 ? note(rows.get(0)) : ofEach(rows.get(0))))
                .toList();
    }

    private static String note(Standing standing) {
        if (standing.optimum().result() instanceof Failure failure) {
            return failure.reason();
        }
        return standing.spread() == null
                ? ""
                : Spreads.losses(standing.spread()).orElse("");
    }

    private static String ofEach(Standing standing) {
        return note(standing).replace(" of " + standing.candidate().info().id() + " ", " of each ");
    }

    /** Every parameter that was held. Where the cycles differ in one, it lists their values. */
    private static String conditions(List<Standing> standings, List<Constraint> constraints) {
        Map<String, Map<String, String>> cycleByValueByName = new LinkedHashMap<>();
        // The pairs go first, which makes the baselines the exception.
        Comparator<Standing> pureLast = Comparator.comparing(
                each -> each.candidate().info().substances().size() == 1);
        for (Standing standing : standings.stream().sorted(pureLast).toList()) {
            for (Figure parameter : standing.optimum().result().parameters()) {
                if (!standing.optimum().chosen().contains(parameter.name()) && parameter.value() != 0) {
                    cycleByValueByName
                            .computeIfAbsent(parameter.name(), name -> new LinkedHashMap<>())
                            .putIfAbsent(
                                    compact(parameter.quantity(), parameter.value()),
                                    standing.network().name());
                }
            }
        }
        StringJoiner text = new StringJoiner(" ");
        cycleByValueByName.forEach((name, values) -> {
            List<String> each = List.copyOf(values.keySet());
            text.add(name + "=" + each.get(0));
            each.stream().skip(1).forEach(value -> text.add("(" + value + " in " + values.get(value) + ")"));
        });
        constraints.forEach(each ->
                text.add(each.name() + (each.isUpper() ? "<=" : ">=") + compact(each.quantity(), each.limit())));
        return text.toString();
    }

    private static String compact(Quantity quantity, double value) {
        return quantity.format(value).replace(" ", "");
    }

    static TextTable table(Ranking ranking) {
        if (ranking.standings().stream().allMatch(each -> each.optimum().result() instanceof Failure)) {
            TextTable causes = new TextTable("fluid", "cycle", "COP", "cause");
            ranking.standings()
                    .forEach(each -> causes.row(each.label(), each.network().name(), "-", each.remark()));
            return causes;
        }
        TextTable table = new TextTable(
                "fluid",
                "cycle",
                "COP",
                Spreads.INTERVAL,
                "beats\nnext %",
                "exergy\neff.",
                "p_low\nbar",
                "p_high\nbar",
                "t_drive\n°C",
                "w\nrich",
                "w\npoor",
                "circ.\nratio",
                "q_vol\nkJ/m3",
                "t_dis\n°C",
                "limit");
        for (int row = 0; row < ranking.standings().size(); row++) {
            Standing standing = ranking.standings().get(row);
            Result result = standing.optimum().result();
            Spread spread = standing.spread();
            table.row(
                    standing.label() + marks(standing),
                    standing.network().name(),
                    result instanceof Solution ? Numbers.fixed(standing.cop(), 3) : "-",
                    spread == null ? "" : Spreads.intervalText(spread),
                    Numbers.fixed(100 * ranking.chanceOfBeatingNext(row), 0),
                    Numbers.fixed(value(result, "exergy_efficiency"), 3),
                    pressure(value(result, "p_lowest_bar")),
                    pressure(value(result, "p_highest_bar")),
                    Numbers.fixed(value(result, "t_drive_C"), 1),
                    Numbers.fixed(value(result, "w_rich"), 3),
                    Numbers.fixed(value(result, "w_poor"), 3),
                    Numbers.fixed(value(result, "circulation_ratio"), 1),
                    Numbers.fixed(value(result, "volumetric_capacity_kJ_m3"), 0),
                    Numbers.fixed(value(result, "t_discharge_C"), 0),
                    standing.remark());
        }
        return table;
    }

    private static double value(Result result, String key) {
        return result instanceof Solution solution && Output.ofKey(key).cell(solution) instanceof Double value
                ? value
                : Double.NaN;
    }

    private static String pressure(double bar) {
        return Numbers.fixed(bar, bar < 0.5 ? 4 : 2);
    }

    private static String marks(Standing standing) {
        String marks = (standing.hasWarning(Warning.EXTRAPOLATED) ? "*" : "")
                + (standing.hasWarning(Warning.ESTIMATED) ? "~" : "")
                + (hasOtherWarning(standing) ? "!" : "");
        return marks.isEmpty() ? "" : " " + marks;
    }

    private static boolean hasOtherWarning(Standing standing) {
        return !otherWarnings(standing).isEmpty();
    }

    private static List<String> otherWarnings(Standing standing) {
        return standing.optimum().result() instanceof Solution solution
                ? solution.warnings().stream()
                        .map(Warning::code)
                        .filter(code -> !code.equals(Warning.EXTRAPOLATED) && !code.equals(Warning.ESTIMATED))
                        .toList()
                : List.of();
    }

    private static List<String> legend(List<Standing> all) {
        List<String> marks = new ArrayList<>();
        if (all.stream().anyMatch(each -> each.hasWarning(Warning.EXTRAPOLATED))) {
            marks.add("* extrapolated beyond the model's data");
        }
        if (all.stream().anyMatch(each -> each.hasWarning(Warning.ESTIMATED))) {
            marks.add("~ rests on an estimated property");
        }
        String others = all.stream()
                .flatMap(each -> otherWarnings(each).stream())
                .distinct()
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            marks.add("! warning (" + others + ")");
        }
        List<String> lines = new ArrayList<>();
        if (!marks.isEmpty()) {
            lines.add(String.join("; ", marks) + ". 'resorb run' gives the details.");
        }
        lines.add("w is the refrigerant's mass fraction, q_vol the capacity per suction volume, t_dis the discharge.");
        if (all.stream().anyMatch(each -> each.remark().contains(Choice.PURE_REFRIGERANT))) {
            lines.add(
                    Choice.PURE_REFRIGERANT + ": the COP rises until no absorbent is left, so it gains nothing here.");
        }
        if (all.stream().anyMatch(each -> each.spread() != null)) {
            lines.add("'beats next' is the share of samples in which a row has a higher COP than the row below."
                    + " An interval holds only the errors that you and the models state.");
        }
        return lines;
    }
}

package org.resorb.cli.study;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.resorb.cli.output.Terminal;
import org.resorb.study.Sweep;

/** Computes the rows of a sweep in order, shows its progress and counts how the points ended. */
final class SweepRun {

    private static final int BAR_WIDTH = 79;
    private static final int BAR_MILLISECONDS = 200;

    /** A row, with its text already made, so that the workers share that work too. */
    private record Row(List<@Nullable Object> cells, String line) {}

    private final SweepPlan plan;
    private final int threads;
    private final Terminal terminal;
    private final Consumer<List<@Nullable Object>> observer;
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** The observer sees the cells of every row that is computed, in order. */
    SweepRun(SweepPlan plan, int threads, Terminal terminal, Consumer<List<@Nullable Object>> observer) {
        this.plan = plan;
        this.threads = threads;
        this.terminal = terminal;
        this.observer = observer;
    }

    /** Hands on the text of the rows from {@code first} to the end, always as whole lines. */
    void run(int first, RowFormat format, boolean showsProgress, Consumer<String> sink) {
        int status = plan.columns().indexOf("status");
        try (ProgressBar bar = showsProgress && terminal.isInteractive() ? bar(first) : null) {
            Sweep.run(first, plan.size(), threads, index -> row(index, format), rows -> {
                StringBuilder text = new StringBuilder();
                for (Row row : rows) {
                    text.append(row.line());
                    counts.merge(String.valueOf(row.cells().get(status)), 1, Integer::sum);
                    observer.accept(row.cells());
                }
                sink.accept(text.toString());
                if (bar != null) {
                    bar.stepBy(rows.size());
                }
            });
        }
    }

    /** Shows the observer rows that an earlier run wrote. */
    void replay(int end) {
        Sweep.run(0, end, threads, plan::row, rows -> rows.forEach(observer));
    }

    /** Such as "15 ok, 2 infeasible". */
    String summary() {
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    private Row row(int index, RowFormat format) {
        List<@Nullable Object> cells = plan.row(index);
        return new Row(cells, format.line(plan.columns(), cells, index == plan.size() - 1));
    }

    private ProgressBar bar(int first) {
        Consumer<String> show = text -> {
            terminal.err().print("\r" + text);
            terminal.err().flush();
        };
        return new ProgressBarBuilder()
                .setInitialMax(plan.size())
                .startsFrom(first, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(BAR_MILLISECONDS)
                .setConsumer(new DelegatingProgressBarConsumer(show, BAR_WIDTH) {
                    @Override
                    public void close() {
                        show.accept(" ".repeat(BAR_WIDTH) + "\r");
                    }
                })
                .build();
    }
}

package org.resorb.cli;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.resorb.cli.options.CycleNames;
import org.resorb.cli.options.FluidOptions;
import org.resorb.cli.options.FormatOption;
import org.resorb.cli.options.Machine;
import org.resorb.cli.output.RunTable;
import org.resorb.cli.output.Terminal;
import org.resorb.cli.report.ReportOptions;
import org.resorb.internal.input.OutputFiles;
import org.resorb.solver.Solution;
import org.resorb.study.Optimum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Solve one machine: its COP, states, duties and exergy losses.",
        footer = {
            "",
            "'resorb cycles' lists the built-in cycles, and 'resorb cycles NAME --parameters' what each takes.",
            "A pressure or driving temperature that is left out is chosen for the best COP.",
            "",
            "Examples:",
            "  resorb run compression-resorption --fluid co2-acetone p_low=15bar p_high=50bar",
            "  resorb run absorption --fluid water-libr t_cold=5C t_drive=85C --save-design chiller.yaml",
            "  resorb run my-plant.yaml t_hot=40C --format json"
        })
final class RunCommand implements Callable<Integer> {

    @Parameters(
            index = "0",
            paramLabel = "CYCLE|FILE",
            completionCandidates = CycleNames.class,
            description = "A built-in cycle, or a network or case file.")
    private String cycle = "";

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "A parameter, with or without its unit.")
    private List<String> arguments = new ArrayList<>();

    @Mixin
    private final FluidOptions fluid;

    @Mixin
    private final FormatOption format;

    @Option(
            names = "--save-design",
            paramLabel = "FILE",
            description = "Write a file that runs this machine's hardware at other conditions.")
    private @Nullable Path design;

    @Mixin
    private final ReportOptions report;

    private final Terminal terminal;

    @Inject
    RunCommand(FluidOptions fluid, FormatOption format, ReportOptions report, Terminal terminal) {
        this.report = report;
        this.fluid = fluid;
        this.format = format;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Machine machine = fluid.machine(cycle);
        if (design != null) {
            OutputFiles.requireWritable(design);
        }
        report.check();
        Optimum optimum = machine.solve(arguments);
        if (design != null && optimum.result() instanceof Solution solution) {
            OutputFiles.write(design, machine.simulator().ratingFile(solution));
            terminal.note("saved the design as " + design);
        } else if (design != null) {
            terminal.note(design + " was not written, as the run has no solution");
        }
        int code = RunTable.print(terminal, format.get(), optimum);
        report.run(machine.simulator(), optimum);
        return code;
    }
}

package org.resorb.cli.options;

import picocli.CommandLine.Parameters;

/** The first argument of a command that runs one machine. */
public final class CycleArgument {
    @Parameters(
            index = "0",
            paramLabel = "CYCLE|FILE",
            completionCandidates = CycleNames.class,
            description = "A built-in cycle, or a network or case file.")
    private String cycle = "";

    /** The name or file, as typed. */
    public String get() {
        return cycle;
    }
}

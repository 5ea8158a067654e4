package org.resorb.cli.output;

import org.resorb.solver.Status;

/** The exit codes that scripts rely on. */
public final class ExitCode {

    public static final int OK = 0;

    /** A failed check, a fault in the program or a plugin, or output that could not be written. */
    public static final int FAULT = 1;

    public static final int BAD_INPUT = 2;
    public static final int INFEASIBLE = 3;
    public static final int NOT_CONVERGED = 4;

    private ExitCode() {}

    public static int of(Status status) {
        return switch (status) {
            case OK -> OK;
            case INFEASIBLE -> INFEASIBLE;
            case NOT_CONVERGED -> NOT_CONVERGED;
        };
    }
}

package org.resorb.cli.output;

/** Ends a long command whose results can no longer be written to standard output. */
public final class ClosedOutputException extends RuntimeException {
    private static final long serialVersionUID = 1;
}

package org.resorb.cli.study;

import jakarta.inject.Inject;
import org.resorb.InputException;
import picocli.CommandLine.Option;

/** {@code --threads}. */
final class ThreadsOption {

    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; all cores by default. The results do not depend on it.")
    private int threads = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    @Inject
    ThreadsOption() {}

    int get() {
        if (threads < 1 || threads > MOST) {
            throw new InputException("--threads takes 1 to " + MOST + ", not " + threads);
        }
        return threads;
    }
}

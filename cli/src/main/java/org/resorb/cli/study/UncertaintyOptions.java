package org.resorb.cli.study;

import jakarta.inject.Inject;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.resorb.study.Distribution;
import org.resorb.study.Uncertainty;
import picocli.CommandLine.Option;

/** How the samples of an uncertainty study are drawn and run. */
final class UncertaintyOptions {

    private static final int SAMPLES = 200;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "The size of the Latin hypercube; " + SAMPLES + " by default.")
    private @Nullable Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the samples; 1 by default.")
    private @Nullable Long seed;

    @Inject
    UncertaintyOptions() {}

    boolean isGiven() {
        return samples != null || seed != null;
    }

    Uncertainty uncertainty(Map<String, Distribution> inputs, Map<String, Distribution> model) {
        return new Uncertainty(inputs, model, samples == null ? SAMPLES : samples, seed == null ? 1 : seed);
    }
}

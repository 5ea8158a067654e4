package org.resorb.cli.options;

import org.resorb.cli.output.Format;
import picocli.CommandLine.Option;

/** {@code --format}. */
public final class FormatOption {

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    private Format format = Format.TABLE;

    public Format get() {
        return format;
    }
}

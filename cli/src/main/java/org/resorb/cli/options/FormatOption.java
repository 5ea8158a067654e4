package org.resorb.cli.options;

import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.resorb.cli.output.Format;
import picocli.CommandLine.Option;

/** {@code --format}. */
public final class FormatOption {

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Choices.class,
            description = "table (the default), json or csv.")
    private Format format = Format.TABLE;

    /** What the shell offers after {@code --format}. */
    public static final class Choices implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Format.values())
                    .map(f -> f.name().toLowerCase(Locale.ROOT))
                    .iterator();
        }
    }

    public Format get() {
        return format;
    }
}

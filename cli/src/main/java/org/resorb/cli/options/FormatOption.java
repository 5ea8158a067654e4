package org.resorb.cli.options;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.resorb.cli.output.Format;
import org.resorb.internal.input.Names;
import picocli.CommandLine.Option;

/** {@code --format}. */
public final class FormatOption {

    private static final List<String> NAMES = Stream.of(Format.values())
            .map(format -> format.name().toLowerCase(Locale.ROOT))
            .toList();

    private Format format = Format.TABLE;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Choices.class,
            description = "table (the default), json or csv.")
    void set(String typed) {
        format = Format.valueOf(Names.require("format", typed, NAMES).toUpperCase(Locale.ROOT));
    }

    /** What the shell offers after {@code --format}. */
    public static final class Choices implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return NAMES.iterator();
        }
    }

    public Format get() {
        return format;
    }
}

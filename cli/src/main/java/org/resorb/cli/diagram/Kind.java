package org.resorb.cli.diagram;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.resorb.internal.input.Names;

/** What {@code resorb diagram} can draw, each with the options that have a bearing on it. */
enum Kind {
    DUHRING("--fluid", "--model", Extent.T_RANGE, Extent.P_RANGE),
    ENTHALPY("--fluid", "--model", Extent.T_RANGE, Extent.P_RANGE, Extent.ISOTHERMS, Extent.ISOBARS),
    PXY("--fluid", "--model", Extent.P_RANGE, Extent.ISOTHERMS),
    DUTY("--fluid", "--model"),
    FLOWSHEET("--fluid", "--model"),
    EXERGY("--fluid", "--model"),
    SWEEP("--result", "--against");

    /** What the shell offers. */
    public static final class Labels implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return labels().iterator();
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> options;

    Kind(String... options) {
        this.options = List.of(options);
    }

    static Kind of(String typed) {
        String plain = typed.replace('ü', 'u').replace("-", "");
        return values()[labels().indexOf(Names.require("diagram", plain, labels()))];
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether an option belongs to other kinds alone. */
    boolean refuses(String option) {
        return !options.contains(option) && Stream.of(values()).anyMatch(kind -> kind.options.contains(option));
    }

    private static List<String> labels() {
        return Stream.of(values()).map(Kind::label).toList();
    }
}

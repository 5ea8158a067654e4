package org.resorb.network.internal.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the heat of a component that exchanges with the outside counts as. */
public enum HeatRole {
    /** Heat taken from the cold source. */
    COOLING,
    /** Heat given to the sink. */
    HEATING,
    /** Heat that drives the machine. */
    DRIVE,
    /** Heat given off that is of no use even to a heat pump. */
    WASTE;

    private static final List<String> WORDS = List.of("cooling", "heating", "drive", "waste");

    public boolean entersFluid() {
        return this == COOLING || this == DRIVE;
    }

    /** The role that the file gives a component, or else that of a generator or heater, which is to drive. */
    public static Optional<HeatRole> of(Element component) {
        String type = component.require("type").text().toLowerCase(Locale.ROOT);
        return component
                .get("role")
                .map(node -> values()[WORDS.indexOf(node.oneOf(WORDS))])
                .or(() -> type.equals("generator") || type.equals("heater") ? Optional.of(DRIVE) : Optional.empty());
    }

    static boolean drives(Element component) {
        return component.get("heat_from").isEmpty() && of(component).equals(Optional.of(DRIVE));
    }
}

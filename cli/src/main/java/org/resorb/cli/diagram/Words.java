package org.resorb.cli.diagram;

import org.resorb.cli.chart.Round;
import org.resorb.cli.output.Documents;
import org.resorb.fluid.FluidInfo;
import org.resorb.units.Quantity;

/** Names and values as charts and reports spell them. */
public final class Words {
    private Words() {}

    public static String unit(Quantity quantity) {
        return quantity.symbol().replace("m3", "m³");
    }

    /** A name with its unit, for an axis or a column. */
    public static String heading(String name, Quantity quantity) {
        return name + " (" + (quantity == Quantity.DIMENSIONLESS ? "–" : unit(quantity)) + ")";
    }

    /** The heading for a result key such as {@code p_low_bar}. */
    public static String heading(String key) {
        return heading(name(key), Documents.quantity(key));
    }

    /** A result key without its unit. */
    public static String name(String key) {
        String name =
                key.substring(0, key.length() - Documents.quantity(key).key("").length());
        return name.equals("cop") ? "COP" : name;
    }

    /** A result key with a value in its display unit, as in {@code p_low = 15 bar}. */
    public static String setting(String key, double display) {
        return (name(key) + " = " + Round.text(display, 4) + " " + unit(Documents.quantity(key))).strip();
    }

    /** An SI value in its display unit, to some significant digits. */
    public static String value(Quantity quantity, double si, int digits) {
        double display = quantity.toDisplay(si);
        String number = Round.text(quantity == Quantity.TEMPERATURE ? Math.rint(100 * display) / 100 : display, digits);
        return (number + " " + unit(quantity)).strip();
    }

    public static String fluid(FluidInfo fluid) {
        return fluid.id() + ", model " + fluid.model();
    }
}

package org.resorb.solver;

import java.util.List;
import java.util.OptionalDouble;
import org.resorb.units.Quantity;

/** A named SI value. */
public record Figure(String name, Quantity quantity, double value) {

    /** The output key, which carries the unit: {@code p_low_bar}. */
    public String key() {
        return quantity.key(name);
    }

    /** The value of the figure with this name. */
    public static OptionalDouble find(List<Figure> figures, String name) {
        for (Figure figure : figures) {
            if (figure.name.equals(name)) {
                return OptionalDouble.of(figure.value);
            }
        }
        return OptionalDouble.empty();
    }
}

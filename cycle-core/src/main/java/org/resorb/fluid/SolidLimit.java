package org.resorb.fluid;

/**
 * The temperature below which a solid forms in a liquid.
 *
 * @param temperature K
 * @param substance the name of what turns solid
 */
public record SolidLimit(double temperature, Kind kind, String substance) {

    /** How the solid forms. */
    public enum Kind {
        FREEZING,
        CRYSTALLISATION
    }
}

package org.resorb.fluid;

/**
 * How far the form of a model lets it miss a thermodynamic identity. A model derived from one potential needs none.
 *
 * @param relative the largest relative miss within the model's range
 * @param reason why the form cannot do better, in words that users see
 */
public record Tolerance(Identity identity, double relative, String reason) {

    /** What the properties of a consistent model satisfy exactly. */
    public enum Identity {
        /** dh = T ds + v dp within each phase. */
        FUNDAMENTAL_RELATION,
        /** The slope of the bubble pressure follows from the enthalpy and volume of vaporisation. */
        CLAPEYRON,
        /** A mixture's properties tend to those of a pure substance as the others vanish. */
        PURE_LIMIT
    }
}

package org.resorb.model.helmholtz;

import java.util.List;

/** How the residual Helmholtz energy of a binary mixture depends on its composition. */
@FunctionalInterface
public interface MixingRule {

    /** The rule's values at a mole fraction, from 0 to 1, of the first substance. */
    Mixing at(double x);

    /** A function of x, with its first and second derivatives, all finite. */
    record Curve(double value, double slope, double curvature) {

        static Curve constant(double value) {
            return new Curve(value, 0, 0);
        }
    }

    /**
     * The values at one composition.
     *
     * @param temperature the reducing temperature Tn in K
     * @param volume the reducing volume 1/ρn in m3/mol
     * @param weights the factor of each {@link ResidualPart} in the sum
     */
    record Mixing(Curve temperature, Curve volume, List<Curve> weights) {}
}

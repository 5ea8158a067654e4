package org.resorb.fluid;

/**
 * A property model at one temperature, so that work which depends on temperature alone is done once for both phases.
 * One thread uses it, for a few calls.
 */
@FunctionalInterface
public interface Isotherm {

    /** What {@link PropertyProvider#properties} gives, with its first derivatives, in a new object. */
    PhaseDerivatives derivatives(Phase phase, double p, double[] x);
}

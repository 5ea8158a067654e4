package org.resorb.fit;

/**
 * One measurement beside the fitted model, in SI units.
 *
 * @param where the file and line
 * @param p NaN where none is given
 * @param x the refrigerant's mole fraction in the liquid; NaN where the model has no composition
 * @param calculated NaN where the model has no such state
 */
public record Residual(
        String where, Measured property, double t, double p, double x, double measured, double calculated, Use use) {

    /** What part a point had in the fit. */
    public enum Use {
        /** Fitted. */
        FITTED,
        /** Fitted, although it lies much further from the model than the others do. */
        SUSPECT,
        /** Left out, as an outlier or as a state that the model does not have. */
        REJECTED
    }

    /** Calculated over measured, less one. */
    public double relative() {
        return calculated / measured - 1;
    }
}

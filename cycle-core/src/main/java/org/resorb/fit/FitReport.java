package org.resorb.fit;

import java.util.List;

/**
 * Everything that one request fitted.
 *
 * @param fits series by series, and within a series the best model first
 * @param notes on the data, and on models that could not be fitted
 */
public record FitReport(List<Fit> fits, List<String> notes) {

    /** The best model of the first series. */
    public Fit best() {
        return fits.get(0);
    }
}

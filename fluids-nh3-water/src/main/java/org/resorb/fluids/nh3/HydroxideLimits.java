package org.resorb.fluids.nh3;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.resorb.Warning;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Interval;

/** Where a liquid with hydroxide is measured, where it is extrapolated, and where it is refused. */
final class HydroxideLimits {

    /** Below this mass fraction the hydroxide moves no pressure by more than a few hundredths of a percent. */
    private static final double TRACE = 1e-5;

    // The fit keeps the liquid stable within these limits.
    private static final Interval TEMPERATURE = new Interval(250, 450);
    private static final double MOST_AMMONIA = 0.6;

    // Less hydroxide than was measured is an interpolation towards ammonia/water.
    private static final Interval MEASURED_TEMPERATURE = new Interval(293.1, 353.2);
    private static final Interval MEASURED_AMMONIA = new Interval(0.098, 0.406);
    private static final double MOST_MEASURED_HYDROXIDE = 0.17;

    private HydroxideLimits() {}

    static Optional<String> refusal(FluidInfo info, double t, double[] x) {
        double[] w = info.massFractions(x);
        if (w[2] < TRACE) {
            return Optional.empty();
        }
        if (!TEMPERATURE.contains(t)) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "a liquid with %s is modelled from %.2f to %.2f °C, not at %.2f °C",
                    name(info),
                    TEMPERATURE.min() - 273.15,
                    TEMPERATURE.max() - 273.15,
                    t - 273.15));
        }
        if (ammonia(w) > MOST_AMMONIA) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "a liquid with %s is modelled up to %.0f %% ammonia (by mass, without the hydroxide), not at"
                            + " %.1f %%, where it may split into two liquids",
                    name(info),
                    100 * MOST_AMMONIA,
                    100 * ammonia(w)));
        }
        return Optional.empty();
    }

    static List<Warning> warnings(FluidInfo info, double t, double[] x) {
        double[] w = info.massFractions(x);
        if (w[2] < TRACE) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>();
        if (!MEASURED_TEMPERATURE.contains(t)) {
            warnings.add(extrapolated(info, "the measured 20 to 80 °C"));
        }
        if (!MEASURED_AMMONIA.contains(ammonia(w))) {
            warnings.add(extrapolated(info, "the measured 10 to 40 % ammonia (by mass, without the hydroxide)"));
        }
        if (w[2] > MOST_MEASURED_HYDROXIDE) {
            warnings.add(extrapolated(info, "the measured 17 % hydroxide by mass, and may split or crystallise"));
        }
        return warnings;
    }

    private static Warning extrapolated(FluidInfo info, String data) {
        return new Warning(Warning.EXTRAPOLATED, "the liquid with " + name(info) + " is extrapolated beyond " + data);
    }

    private static double ammonia(double[] w) {
        return w[0] / (w[0] + w[1]);
    }

    private static String name(FluidInfo info) {
        return info.substances().get(2).name();
    }
}

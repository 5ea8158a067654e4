package org.resorb.fluidfile.internal;

import static org.resorb.model.activity.StandardState.ROOM;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.resorb.fluid.Interval;
import org.resorb.fluid.PropertyProvider;
import org.resorb.model.IdealGas;

/** How far beyond its data a model may be used where its file sets no limits. */
final class DefaultLimits {

    static final double COLDEST = 200;

    /** High enough for any compressor's discharge. */
    static final double HOTTEST = 800;

    private static final double LOWEST_PRESSURE = 100;
    private static final double PRESSURE_MARGIN = 1.25;

    /** Henry's law does not lead to the pure liquid refrigerant, nor does an activity model near its critical point. */
    private static final double RICHEST_SOLUTION_OF_A_GAS = 0.85;

    private static final double NEAR_CRITICAL = 0.85;

    private DefaultLimits() {}

    static Envelope of(Component refrigerant, Component absorbent, ModelType type, Envelope range) {
        double coldest =
                Math.max(COLDEST, refrigerant.find(Constant.MELTING_POINT).orElse(0.0));
        double hottest = HOTTEST;
        for (Component component : List.of(refrigerant, absorbent)) {
            hottest = Math.min(hottest, lastCredibleCp(component, component.equals(absorbent)));
        }
        double highest = Math.max(PRESSURE_MARGIN * range.p().max(), usualPressure(refrigerant, type));
        if (!type.isCubic() && absorbent.isVolatile()) {
            // Two separate models for liquid and vapour have no critical point, and must stay clear of it.
            double last = PureParts.lastLiquidTemperature(absorbent);
            boolean reachesIt = absorbent.has(Constant.CRITICAL_TEMPERATURE)
                    && highest > PureParts.vapourPressure(absorbent).at(last);
            hottest = reachesIt ? Math.min(hottest, last) : hottest;
        }
        boolean reachesCritical = !type.isCubic()
                && refrigerant.has(Constant.CRITICAL_PRESSURE)
                && highest > NEAR_CRITICAL * PureParts.criticalPressure(refrigerant);
        double richest = type == ModelType.HENRY || reachesCritical ? RICHEST_SOLUTION_OF_A_GAS : 1;
        return new Envelope(
                new Interval(
                        Math.min(coldest, range.t().min()),
                        Math.max(hottest, range.t().max())),
                new Interval(
                        range.p().min() > 0
                                ? Math.min(LOWEST_PRESSURE, range.p().min() / 2)
                                : LOWEST_PRESSURE,
                        highest),
                new Interval(
                        0, range.x().max() < 1 ? Math.max(richest, range.x().max()) : richest));
    }

    private static double usualPressure(Component refrigerant, ModelType type) {
        if (type.isCubic() || type == ModelType.HENRY) {
            return refrigerant.has(Constant.CRITICAL_PRESSURE) ? PureParts.criticalPressure(refrigerant) : 0;
        }
        return PureParts.vapourPressure(refrigerant).at(PureParts.lastLiquidTemperature(refrigerant));
    }

    /** A polynomial for cp turns down somewhere beyond its data, and an enthalpy that falls with T has no flash. */
    private static double lastCredibleCp(Component component, boolean isAbsorbent) {
        DoubleUnaryOperator cp;
        if (isAbsorbent && PureParts.usesLiquidCp(component)) {
            cp = t -> PureParts.cp(component) + PureParts.cpSlope(component) * (t - ROOM);
        } else if (component.has(Constant.IDEAL_GAS_CP)) {
            IdealGas gas = PureParts.idealGas(component);
            cp = t -> gas.at(t).cp();
        } else {
            return HOTTEST;
        }
        double least = Math.max(2 * PropertyProvider.GAS_CONSTANT, cp.applyAsDouble(ROOM) / 2);
        double t = 300;
        while (t < HOTTEST && cp.applyAsDouble(t + 10) > least) {
            t += 10;
        }
        return t;
    }
}

package org.resorb.fluidfile.internal;

import java.util.ArrayList;
import java.util.List;
import org.resorb.Warning;
import org.resorb.units.Quantity;

/** Says what is extrapolated or estimated in a liquid. The words are made once, since studies ask at every point. */
final class Caveats {

    /** Rounding must not turn a state on the edge of the data into an extrapolation. */
    private static final double MARGIN = 1 + 1e-9;

    private static final double PURE = 0.999;

    private interface Condition {
        boolean holds(double t, double p, double x);
    }

    private record Caveat(Condition condition, Warning warning) {}

    private final List<Caveat> caveats = new ArrayList<>();

    Caveats(Definition definition) {
        addExtrapolations(definition);
        Component absorbent = definition.absorbent();
        absorbent
                .find(Constant.MELTING_POINT)
                .ifPresent(melting -> add(
                        (t, p, x) -> t < melting && x < PURE,
                        "supercooled",
                        "pure " + absorbent.name() + " melts at " + Quantity.TEMPERATURE.format(melting)
                                + "; the colder solution is taken to stay liquid, and may be supercooled"));
        definition.estimates().forEach(text -> add((t, p, x) -> true, Warning.ESTIMATED, text));
        if (!definition.model().type().isCubic()) {
            addPureLiquids(definition);
        }
    }

    List<Warning> at(double t, double p, double x) {
        List<Warning> warnings = new ArrayList<>(0);
        for (Caveat caveat : caveats) {
            if (caveat.condition().holds(t, p, x)) {
                warnings.add(caveat.warning());
            }
        }
        return warnings;
    }

    private void addExtrapolations(Definition definition) {
        Envelope range = definition.range();
        String fraction = "x_" + definition.refrigerant().name() + " = ";
        String id = definition.id();
        double coldest = range.t().min();
        double hottest = range.t().max();
        beyond((t, p, x) -> t * MARGIN < coldest, id, "below " + temperature(coldest));
        beyond((t, p, x) -> t > hottest * MARGIN, id, "above " + temperature(hottest));
        beyond(
                (t, p, x) -> p > range.p().max() * MARGIN,
                id,
                "above " + Quantity.PRESSURE.format(range.p().max()));
        beyond(
                (t, p, x) -> x > range.x().max() * MARGIN,
                id,
                "above " + fraction + Numbers.text(range.x().max(), 3));
        // Henry's law is itself the limit of dilute solutions.
        if (definition.model().type() != ModelType.HENRY) {
            beyond(
                    (t, p, x) -> x * MARGIN < range.x().min(),
                    id,
                    "below " + fraction + Numbers.text(range.x().min(), 3));
        }
    }

    private void addPureLiquids(Definition definition) {
        Component refrigerant = definition.refrigerant();
        boolean isHenry = definition.model().type() == ModelType.HENRY;
        if (!isHenry) {
            double last = PureParts.lastLiquidTemperature(refrigerant);
            add(
                    (t, p, x) -> t > last && x >= PURE,
                    Warning.EXTRAPOLATED,
                    "pure liquid " + refrigerant.name() + " is extrapolated above " + temperature(last));
        }
        for (Component component :
                isHenry ? List.of(definition.absorbent()) : List.of(refrigerant, definition.absorbent())) {
            if (component.isVolatile() && !component.hasVapourPressure()) {
                add(
                        (t, p, x) -> true,
                        Warning.ESTIMATED,
                        "the vapour pressure of " + component.name() + " is estimated from its critical constants");
            }
        }
    }

    /** The pure refrigerant rests on its own constants, not on the mixture's data. */
    private void beyond(Condition condition, String id, String edge) {
        add(
                (t, p, x) -> x < PURE && condition.holds(t, p, x),
                Warning.EXTRAPOLATED,
                id + " is extrapolated " + edge + ", where its data end");
    }

    private void add(Condition condition, String code, String message) {
        caveats.add(new Caveat(condition, new Warning(code, message)));
    }

    private static String temperature(double t) {
        return Numbers.text(t, 5) + " K (" + Quantity.TEMPERATURE.format(t) + ")";
    }
}

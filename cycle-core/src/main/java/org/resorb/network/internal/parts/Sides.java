package org.resorb.network.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.resorb.flash.Given;
import org.resorb.network.component.Term;
import org.resorb.network.internal.plant.PartBuilder;
import org.resorb.network.internal.plant.PlantStream;
import org.resorb.network.internal.plant.Side;
import org.resorb.network.internal.term.Node;
import org.resorb.network.internal.term.StateNode;
import org.resorb.units.Quantity;

/** Temperature profiles of a mixture that is heated or cooled with its phases in equilibrium. */
final class Sides {

    private static final int DEFAULT_SEGMENTS = 12;
    private static final int MOST_SEGMENTS = 200;

    /** A liquid's profile is so nearly straight that every third point will do. */
    private static final int LIQUID_STRIDE = 3;

    /** The phase boundaries, and the knee that a nearly pure refrigerant has just short of its dew point. */
    private static final double[] KINKS = {0, 0.9, 0.98, 1};

    /** The share of the duty within which a kink is the end itself. */
    private static final Term APART = Term.of(1e-6);

    private static final Term ZERO = Term.of(0);
    private static final Term ONE = Term.of(1);

    private Sides() {}

    static int segments(PartBuilder part) {
        return part.settings()
                .raw("segments")
                .map(node -> {
                    double count = node.value(Quantity.DIMENSIONLESS);
                    if (count < 1 || count > MOST_SEGMENTS || count != Math.rint(count)) {
                        throw node.error("segments must be a whole number from 1 to " + MOST_SEGMENTS);
                    }
                    return (int) count;
                })
                .orElse(DEFAULT_SEGMENTS);
    }

    /** Leads a stream through one side of an exchanger, with the pressure drop that a setting gives. */
    static Side passage(PartBuilder part, String dropKey, PlantStream in, PlantStream out) {
        part.conserve(List.of(in), List.of(out));
        part.pressureDrop(dropKey, in, out);
        Term heat = in.m().times(out.h().minus(in.h()));
        return new Side(heat, points(in, End.of(in), End.of(out), segments(part)), in.t(), out.t());
    }

    /** One end of a profile. Its pressure and enthalpy are kept apart from the state, which may need a flash. */
    record End(Term p, Term h, StateNode state) {

        static End of(PlantStream stream) {
            return new End(stream.p(), stream.h(), stream.state());
        }

        static End at(PlantStream mixture, Term p, Term h) {
            return new End(p, h, mixture.at(Given.PH, p, h));
        }
    }

    /** The profile between two states of the mixture that a stream carries. */
    static List<Side.Point> points(PlantStream mixture, End from, End to, int segments) {
        List<Side.Point> points = new ArrayList<>();
        points.add(new Side.Point(ZERO, from.state().t()));
        points.add(new Side.Point(ONE, to.state().t()));
        Term driest = from.state().q().max(to.state().q());
        Term wettest = from.state().q().min(to.state().q());
        for (int i = 1; i < segments; i++) {
            Term share = Term.of((double) i / segments);
            Term t = mixture.at(Given.PH, between(from.p(), to.p(), share), between(from.h(), to.h(), share))
                    .t();
            points.add(new Side.Point(share, i % LIQUID_STRIDE == 0 ? t : Node.select(driest, t, Node.none())));
        }
        for (double q : KINKS) {
            Term level = Term.of(Math.max(1e-12, Math.min(1 - 1e-12, q)));
            Term isPassed = driest.minus(level).min(level.minus(wettest));
            Term nearerP =
                    Node.select(driest.minus(to.state().q()), q == 0 ? to.p() : from.p(), q == 0 ? from.p() : to.p());
            StateNode state = mixture.at(Given.PQ, nearerP, Term.of(q));
            Term share = state.h().minus(from.h()).over(to.h().minus(from.h()));
            // Above the critical pressure a stream turns from liquid to vapour without meeting any boundary.
            Term isInside = Node.select(
                    isPassed, Node.optional(share.min(ONE.minus(share)).minus(APART)), ZERO);
            points.add(new Side.Point(
                    Node.select(isInside, share, Node.none()), Node.select(isInside, state.t(), Node.none())));
        }
        return points;
    }

    static Term between(Term from, Term to, Term share) {
        return from.plus(to.minus(from).times(share));
    }
}

package org.resorb.solver.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.resorb.network.internal.parts.Curve;
import org.resorb.solver.Profile;
import org.resorb.solver.internal.tape.Frame;

/** Reads the temperature-duty curves of a solved frame. */
public final class Profiles {
    private Profiles() {}

    /** One for each component that exchanges heat; a heat link has one, under the name of the component heated. */
    public static List<Profile> of(Readout readout, Frame frame) {
        List<Profile> profiles = new ArrayList<>();
        for (Readout.Part part : readout.parts()) {
            double duty = frame.value(part.heat());
            boolean heatsAnother = part.isLinked() && part.giver() < 0;
            if (part.hot().length + part.cold().length > 0 && duty != 0 && !heatsAnother) {
                // An exchanger whose "cold" stream arrives warmer works the other way round.
                boolean isReversed = duty < 0 && part.crossing() == null;
                profiles.add(new Profile(
                        part.plant().name(),
                        points(frame, isReversed ? part.cold() : part.hot(), true, Math.abs(duty)),
                        points(frame, isReversed ? part.hot() : part.cold(), false, Math.abs(duty))));
            }
        }
        return List.copyOf(profiles);
    }

    private static List<Profile.Point> points(Frame frame, int[] nodes, boolean isHot, double duty) {
        Curve curve = Curve.of(frame.values(nodes), 0, nodes.length, isHot);
        return Arrays.stream(curve.shares())
                .mapToObj(share -> new Profile.Point(share * duty, curve.at(share)))
                .toList();
    }
}

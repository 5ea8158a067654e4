package org.resorb.solver;

import java.util.List;
import java.util.Optional;

/**
 * A solved component. Powers are in W.
 *
 * @param heat into the working fluid, negative where it leaves; for a two-stream exchanger, from hot to cold
 * @param work into the working fluid
 * @param figures further results that depend on the type, such as {@code pinch} and {@code UA}
 * @param heatFrom the component whose heat this one takes
 */
public record ComponentResult(
        String name,
        String type,
        double heat,
        double work,
        double exergyDestroyed,
        List<Figure> figures,
        Optional<String> heatFrom) {}

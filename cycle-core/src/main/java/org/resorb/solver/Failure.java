package org.resorb.solver;

import java.util.List;
import org.resorb.fluid.FluidInfo;
import org.resorb.network.Network;

/**
 * A run without an answer.
 *
 * @param code a stable kebab-case name for the kind of cause, such as {@code no-net-cooling}
 * @param reason the cause, with its numbers and, where known, which way to move
 */
public record Failure(
        Network network, FluidInfo fluid, List<Figure> parameters, Status status, String code, String reason)
        implements Result {}

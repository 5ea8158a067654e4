package org.resorb.network;

import java.util.List;
import java.util.Optional;
import org.resorb.fluid.FluidInfo;

/** A machine as a network file describes it. Immutable. */
public interface Network {

    String name();

    String description();

    /** The file as it was read. */
    String text();

    List<Parameter> parameters();

    Drive drive();

    Purpose purpose();

    /** The fluid id or fluid file that the file names, if it names one. */
    Optional<String> fluid();

    /** The property model that the file names, if it names one. */
    Optional<String> model();

    /** Why this kind of fluid has no place in this machine, or empty if it has. */
    Optional<String> unsuitable(FluidInfo fluid);
}

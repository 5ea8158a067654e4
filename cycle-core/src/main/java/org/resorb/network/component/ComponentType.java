package org.resorb.network.component;

/** A type of component. A plugin jar offers further ones through {@link java.util.ServiceLoader}. */
public interface ComponentType {

    /** The word after {@code type:} in a network file. */
    String name();

    /** States the ports, settings and equations of one component. Called once for a network, not for each run. */
    void define(Part part);
}

package org.resorb.cli.study;

import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.PropertyProvider;

/**
 * One model of one fluid in a study of several.
 *
 * @param name its id, or the name of its file where another fluid has that id
 */
record Candidate(String name, PropertyProvider provider) {

    Candidate(PropertyProvider provider) {
        this(provider.info().id(), provider);
    }

    FluidInfo info() {
        return provider.info();
    }
}

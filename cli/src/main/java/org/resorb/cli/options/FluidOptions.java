package org.resorb.cli.options;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.resorb.InputException;
import org.resorb.fluid.PropertyProvider;
import org.resorb.network.Network;
import org.resorb.plugin.Fluids;
import picocli.CommandLine.Option;

/** {@code --fluid} and {@code --model}. */
public final class FluidOptions {

    @Option(
            names = "--fluid",
            paramLabel = "ID|FILE",
            completionCandidates = Ids.class,
            description = "An id from 'resorb fluids', or a fluid file.")
    private @Nullable String fluid;

    @Option(names = "--model", paramLabel = "NAME", description = "One of the fluid's property models.")
    private @Nullable String model;

    private final Catalog catalog;

    /** What the shell offers after {@code --fluid}. */
    public static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Fluids.installed().ids().iterator();
        }
    }

    @Inject
    FluidOptions(Catalog catalog) {
        this.catalog = catalog;
    }

    public PropertyProvider provider() {
        if (fluid == null) {
            throw new InputException("no fluid is named; add --fluid with a fluid file or one of "
                    + String.join(", ", catalog.fluids().ids()));
        }
        return catalog.provider(fluid, model);
    }

    /** A built-in cycle or a network file, with the fluid of the options or else the one that the file names. */
    public Machine machine(String cycle) {
        Network network = catalog.network(cycle);
        return new Machine(catalog.simulator(network, provider(network, cycle)));
    }

    /** The fluid of the options, or else the one that a network names; {@code cycle} is its name or file, as typed. */
    public PropertyProvider provider(Network network, String cycle) {
        if (fluid != null || network.fluid().isEmpty()) {
            // The file's model goes with the file's fluid.
            boolean isSame =
                    fluid != null && fluid.equalsIgnoreCase(network.fluid().orElse(""));
            return fluid != null && isSame && model == null
                    ? catalog.provider(fluid, network.model().orElse(null))
                    : provider();
        }
        String named = network.fluid().get();
        String beside = Path.of(cycle).resolveSibling(named).toString();
        boolean isId = catalog.fluids().ids().stream().anyMatch(named::equalsIgnoreCase);
        try {
            return catalog.provider(
                    !isId && Catalog.isFile(beside, catalog.fluids().ids()) ? beside : named,
                    model != null ? model : network.model().orElse(null));
        } catch (InputException e) {
            throw new InputException(cycle + ": " + e.getMessage());
        }
    }
}

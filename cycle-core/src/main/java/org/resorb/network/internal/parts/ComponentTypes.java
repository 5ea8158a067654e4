package org.resorb.network.internal.parts;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.resorb.internal.input.Names;
import org.resorb.internal.input.YamlNode;
import org.resorb.network.component.ComponentType;
import org.resorb.network.component.Part;
import org.resorb.network.internal.file.Definition;
import org.resorb.network.internal.file.HeatRole;
import org.resorb.network.internal.plant.PartBuilder;

/** The types of component by name. */
public final class ComponentTypes {

    private record BuiltIn(String name, Consumer<PartBuilder> definition) implements ComponentType {
        @Override
        public void define(Part part) {
            definition.accept((PartBuilder) part);
        }
    }

    private static final List<ComponentType> BUILT_IN = List.of(
            new BuiltIn("compressor", Machines::compressor),
            new BuiltIn("pump", Machines::pump),
            new BuiltIn("valve", Fittings::valve),
            new BuiltIn("mixer", Fittings::mixer),
            new BuiltIn("splitter", Fittings::splitter),
            new BuiltIn("source", Fittings::source),
            new BuiltIn("sink", Fittings::sink),
            new BuiltIn("exchanger", Exchanger::define),
            new BuiltIn("desorber", part -> Desorber.define(part, Desorber.CO_CURRENT, Desorber.COUNTER_CURRENT)),
            new BuiltIn("generator", part -> Desorber.define(part, Desorber.COUNTER_CURRENT, Desorber.CO_CURRENT)),
            new BuiltIn("separator", Separators::separator),
            new BuiltIn("rectifier", Separators::rectifier),
            new BuiltIn("absorber", Coils::absorber),
            new BuiltIn("resorber", Coils::absorber),
            new BuiltIn("condenser", Coils::condenser),
            new BuiltIn("evaporator", part -> Coils.plain(part, HeatRole.COOLING)),
            new BuiltIn("heater", part -> Coils.plain(part, HeatRole.DRIVE)),
            new BuiltIn("cooler", part -> Coils.plain(part, HeatRole.HEATING)),
            new BuiltIn("gas-cooler", part -> Coils.plain(part, HeatRole.HEATING)));

    private static final int MOST_FAULTS = 20;

    private ComponentTypes() {}

    /** The built-in types, and those of plugins if a network names any other. */
    public static Map<String, ComponentType> of(Definition definition, ClassLoader plugins) {
        Map<String, ComponentType> types = new LinkedHashMap<>();
        BUILT_IN.forEach(type -> types.put(type.name(), type));
        if (!lacking(definition, types).isEmpty()) {
            List<String> faults = addPlugins(types, plugins);
            List<YamlNode> unknown = lacking(definition, types);
            if (!unknown.isEmpty() && !faults.isEmpty()) {
                YamlNode type = unknown.get(0);
                throw type.error(Names.unknown("type", type.text(), types.keySet())
                        + "\nThese plugin types were skipped: " + String.join("; ", faults));
            }
        }
        return types;
    }

    private static List<YamlNode> lacking(Definition definition, Map<String, ComponentType> types) {
        return definition.components().stream()
                .map(component -> component.require("type"))
                .filter(type -> Names.match(type.text(), types.keySet()).isEmpty())
                .toList();
    }

    private static List<String> addPlugins(Map<String, ComponentType> types, ClassLoader plugins) {
        List<String> faults = new ArrayList<>();
        Iterator<ComponentType> found =
                ServiceLoader.load(ComponentType.class, plugins).iterator();
        while (faults.size() < MOST_FAULTS) {
            try {
                if (!found.hasNext()) {
                    break;
                }
                ComponentType type = found.next();
                if (types.putIfAbsent(type.name(), type) != null) {
                    faults.add(type.getClass().getName() + " repeats the name '" + type.name() + "'");
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        return faults;
    }
}

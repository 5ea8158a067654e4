package org.resorb.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.network.component.ComponentType;
import org.resorb.network.component.Part;
import org.resorb.network.component.Stream;
import org.resorb.plugin.Fluids;

class PluginsTest {

    private Path folder;

    /** A built-in pair under another id. */
    public static final class Renamed implements PropertyProvider {
        private final PropertyProvider pair = Fluids.installed().get("co2-acetone");

        @Override
        public FluidInfo info() {
            FluidInfo info = pair.info();
            return new FluidInfo("mine", "own", true, "", info.substances(), info.range(), List.of());
        }

        @Override
        public PhaseProperties properties(Phase phase, double t, double p, double[] x) {
            return pair.properties(phase, t, p, x);
        }
    }

    /** A valve by another name. */
    public static final class Orifice implements ComponentType {
        @Override
        public String name() {
            return "orifice";
        }

        @Override
        public void define(Part part) {
            Stream in = part.inlet("in");
            Stream out = part.outlet("out");
            part.conserve(List.of(in), List.of(out));
            part.equation("enthalpy", in.h(), out.h());
        }
    }

    /** A class loader keeps its jars open, and Windows deletes no open file, so these stay in the build folder. */
    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory(Path.of("target"), "my plugins");
        jar("mine.jar", PropertyProvider.class, Renamed.class.getName());
    }

    @Test
    void theOptionAndTheVariableEachFindAPlugin() {
        Cli byVariable = Cli.run(List.of("fluids"), Map.of("RESORB_PLUGINS", "gone" + File.pathSeparator + folder));

        assertThat(Cli.run("fluids").out()).doesNotContain("\nmine ");
        assertThat(Cli.run("fluids --plugins", folder).exits(0).out()).contains("\nmine ");
        assertThat(byVariable.exits(0).out()).contains("\nmine ");
        assertThat(byVariable.err()).contains("RESORB_PLUGINS names gone, which does not exist");
    }

    @Test
    void aBadPluginIsNamedAndTheOthersWork() throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "half a download");
        jar("twin.jar", PropertyProvider.class, Renamed.class.getName());

        Cli cli = Cli.run("props --fluid mine T=35 p=50 w_CO2=0.6 --format json --plugins", folder);

        assertThat(cli.exits(0).json().get("phase").asText()).isEqualTo("liquid");
        assertThat(cli.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("broken.jar", "not a readable jar"),
                        line -> assertThat(line).contains("twin.jar", "duplicate"));
    }

    @Test
    void aNetworkMayUseAPluginsComponentType() throws IOException {
        jar("types.jar", ComponentType.class, "com.example.Gone", Orifice.class.getName());
        jar("z.jar", ComponentType.class, Orifice.class.getName());
        String text = Cli.run("cycles compression-resorption").out().replace("type: valve", "type: orifice");
        Path network = Files.writeString(folder.resolve("plant.yaml"), text);
        String run = "run --fluid co2-acetone --format json";

        Cli cli = Cli.run(run, network, "p_low=15", "p_high=50", "--plugins", folder);

        // An orifice is a valve, with which a separate program computes this COP.
        assertThat(cli.exits(0).json().get("cop").asDouble()).isCloseTo(1.126, withinPercentage(0.3));
        assertThat(cli.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("types.jar", "com.example.Gone"),
                        line -> assertThat(line).contains("z.jar", "'orifice' is a duplicate"));
        assertThat(Cli.run(run, network, "p_low=15", "p_high=50").exits(2).err())
                .contains("unknown type 'orifice'");
    }

    private void jar(String name, Class<?> service, String... providers) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/" + service.getName()));
            jar.write(String.join("\n", providers).getBytes(StandardCharsets.UTF_8));
        }
    }
}

package org.resorb.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

    private void jar(String name, Class<?> service, String... providers) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/" + service.getName()));
            jar.write(String.join("\n", providers).getBytes(StandardCharsets.UTF_8));
        }
    }
}

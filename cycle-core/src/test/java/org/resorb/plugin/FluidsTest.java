package org.resorb.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Interval;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.fluid.Range;
import org.resorb.fluid.Substance;

class FluidsTest {

    private Path folder;

    /** A class loader keeps its jars open, and Windows deletes no open file, so these stay in the build folder. */
    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory(Path.of("target"), "plugins");
    }

    /** A provider that works. */
    public static class Sound implements PropertyProvider {
        @Override
        public FluidInfo info() {
            Range range = new Range(new Interval(200, 400), new Interval(1e3, 1e6), List.of(Interval.UNIT));
            return new FluidInfo("sound", "ideal", true, "", List.of(new Substance("A", 0.04, true)), range, List.of());
        }

        @Override
        public PhaseProperties properties(Phase phase, double t, double p, double[] x) {
            return new PhaseProperties(Phase.VAPOUR, 0, 0, GAS_CONSTANT * t / p, new double[1]);
        }
    }

    /** Claims the id of another. */
    public static final class Twin extends Sound {}

    /** Fails as a plugin whose data are missing does. */
    public static final class Broken extends Sound {
        public Broken() {
            throw new IllegalStateException("no coefficients");
        }
    }

    /** Fails as a plugin built for another version does. */
    public static final class Outdated extends Sound {
        @Override
        public PhaseProperties properties(Phase phase, double t, double p, double[] x) {
            throw new AbstractMethodError("properties");
        }
    }

    @Test
    void namesAndSkipsEachBadPluginAndKeepsTheRest() throws IOException {
        jar("a.jar", Broken.class.getName(), Outdated.class.getName(), "com.example.Missing", Sound.class.getName());
        jar("b.jar", Twin.class.getName());
        jar("c.jar", "com.example.Future");
        Files.writeString(folder.resolve("d.jar"), "half a download");

        Fluids fluids = Fluids.installed(List.of(folder, folder.resolve("a.jar")));

        assertThat(fluids.get("SOUND", "Ideal")).isExactlyInstanceOf(Sound.class);
        assertThat(fluids.problems())
                .hasSize(6)
                .anyMatch(problem -> problem.matches(".*a.jar.*no coefficients"))
                .anyMatch(problem -> problem.matches(".*a.jar.*another version.*"))
                .anyMatch(problem -> problem.matches(".*a.jar.*com.example.Missing.*"))
                .anyMatch(problem -> problem.matches(".*b.jar.*duplicate of the one in .*a.jar"))
                .anyMatch(problem -> problem.matches(".*c.jar.*newer Java.*"))
                .anyMatch(problem -> problem.matches(".*d.jar: not a readable jar.*"));
    }

    @Test
    void aMistypedNameGetsTheNearestOne() throws IOException {
        jar("a.jar", Sound.class.getName());
        Fluids fluids = Fluids.installed(List.of(folder));

        assertThatThrownBy(() -> fluids.get("suond")).hasMessage("unknown fluid 'suond'; did you mean 'sound'?");
        assertThatThrownBy(() -> fluids.get("sound", "real")).hasMessageContaining("ideal");
        assertThatThrownBy(() -> Fluids.installed(List.of(folder.resolve("none"))))
                .hasMessageContaining("cannot read the plugin folder");
    }

    private void jar(String name, String... providers) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/" + PropertyProvider.class.getName()));
            jar.write(String.join("\n", providers).getBytes(StandardCharsets.UTF_8));
            // The start of a class file of version 200.
            jar.putNextEntry(new ZipEntry("com/example/Future.class"));
            jar.write(new byte[] {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE, 0, 0, 0, (byte) 200, 0, 0});
        }
    }
}

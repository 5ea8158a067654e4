package org.resorb.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.resorb.fluid.PropertyProvider;

/** A folder of jars, each of which offers a provider among the test classes. */
public record PluginFolder(Path path) {

    /** A class loader keeps its jars open, and Windows deletes no open file, so these stay in the build folder. */
    public static PluginFolder create() throws IOException {
        return new PluginFolder(Files.createTempDirectory(Path.of("target"), "my plugins"));
    }

    public PluginFolder jar(String name, Class<? extends PropertyProvider> provider) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(path.resolve(name)))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/" + PropertyProvider.class.getName()));
            jar.write(provider.getName().getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }
}

package org.resorb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CyclesCommandTest {

    @Test
    void aPrintedCycleRunsAsTheBuiltInOneDoes(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("copy.yaml"),
                Cli.run("cycles absorption").exits(0).out());
        String run = "run --fluid water-libr --format csv";

        assertThat(Cli.run(run, file, "t_drive=85").exits(0).out())
                .isEqualTo(Cli.run(run, "absorption", "t_drive=85").out());
    }

    @Test
    void listsCyclesWithTheirFluidsAndParameters() {
        JsonNode cycle = Cli.run("cycles compression-resorption --format json")
                .exits(0)
                .json()
                .at("/cycles/0");

        assertThat(Cli.run("cycles").exits(0).out()).contains("\nabsorption ", "\nvapour-compression ");
        assertThat(cycle.get("fluids").toString()).contains("\"co2-acetone\"").doesNotContain("\"co2\"");
        assertThat(Cli.run("cycles compression-resorption --parameters --format csv")
                        .out())
                .contains("\nt_cold,°C,-10,false,", "\np_low,bar,,true,");
        assertThat(Cli.run("cycles absorbtion").exits(2).err()).contains("did you mean 'absorption'?");
    }
}

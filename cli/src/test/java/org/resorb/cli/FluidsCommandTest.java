package org.resorb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class FluidsCommandTest {

    @Test
    void listsEveryBuiltInPairInEachFormat() {
        String[] ids = {
            "co2-acetone",
            "co2-emim-ntf2",
            "co2-eim-no3",
            "co2-hmim-ntf2",
            "nh3-water",
            "nh3-water-naoh",
            "nh3-water-koh",
            "water-libr",
            "water-libr-multisalt",
            "co2",
            "nh3"
        };

        assertThat(Cli.run("fluids --format json").exits(0).json().findValuesAsText("id"))
                .contains(ids);
        assertThat(Cli.run("fluids --format csv").out().lines().map(line -> line.split(",")[0]))
                .contains(ids);
        assertThat(Cli.run("fluids").out().lines().map(line -> line.split(" ")[0]))
                .contains(ids);
    }

    @Test
    void describesOnePairWithItsSourcesAndAccuracy() {
        JsonNode model =
                Cli.run("fluids Water-LiBr --format json").exits(0).json().at("/fluids/0");

        assertThat(model.get("sources").toString()).contains("Klomfar");
        assertThat(model.get("accuracy").findValuesAsText("property")).contains("solid-temperature");
        assertThat(Cli.run("fluids water-libr").out())
                .contains("LiBr (not volatile)", "liquid w_LiBr", "Boryta", "worst");
        assertThat(Cli.run("fluids co2-acetone").out()).contains("model srk", "parameter   k12 = ");
    }
}

package org.resorb.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.resorb.cli.output.Terminal;

/** Runs the everyday commands once and discards their output, so that the launcher can archive the classes they load. */
public final class Rehearsal {

    static final List<String> COMMANDS = List.of("--help", "fluids", "fluids co2 --format json");

    private Rehearsal() {}

    public static void main(String[] args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(nowhere, Terminal.system().err(), false, Map.of());
        COMMANDS.forEach(command -> Main.run(terminal, command.split(" ", -1)));
    }
}

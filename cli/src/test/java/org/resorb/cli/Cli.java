package org.resorb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.resorb.cli.output.Terminal;

/** Runs the command in this process, and holds what came of it. */
public record Cli(int exitCode, String out, String err) {

    private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]+|'[^']*'|\"[^\"]*\")+");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Runs a line, split as a shell would; each of {@code more}, such as a path, is one further argument. */
    public static Cli run(String line, Object... more) {
        List<String> arguments = words(line);
        for (Object argument : more) {
            arguments.add(argument.toString());
        }
        return run(arguments, Map.of());
    }

    public static Cli run(List<String> arguments, Map<String, String> environment) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false, environment);
        int exitCode = Main.run(terminal, arguments.toArray(String[]::new));
        return new Cli(exitCode, out.toString(), err.toString());
    }

    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.add(word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
        }
        return words;
    }

    /** Asserts the exit code, showing the output if it differs. */
    public Cli exits(int expected) {
        assertThat(exitCode).as("exit code, with the output%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    public JsonNode json() {
        try {
            return JSON.readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("not JSON: " + out + err, e);
        }
    }
}

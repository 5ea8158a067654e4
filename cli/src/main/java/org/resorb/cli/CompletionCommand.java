package org.resorb.cli;

import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import org.resorb.cli.output.ExitCode;
import org.resorb.cli.output.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a tab-completion script for bash and zsh.",
        footer = "%nUse it with: eval \"$(resorb completion)\"")
final class CompletionCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Inject
    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String script = AutoComplete.bash("resorb", Main.commandLine(terminal)).replace("\r", "");
        // picocli turns off the shell's fallback to file names, but a cycle or a fluid may be a file.
        terminal.line(script.replaceAll("(?m)^.*compopt \\+o default\\n", ""));
        return ExitCode.OK;
    }
}

package org.linepack.app.cli;

import org.linepack.app.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code linepack completion}. */
@Command(
        name = "completion",
        description = "Print the script that completes commands and options in bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(linepack completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int run(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("linepack", Cli.commandLine(terminal)));
        return ExitStatus.DONE;
    }
}

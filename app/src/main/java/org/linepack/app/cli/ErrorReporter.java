package org.linepack.app.cli;

import org.linepack.app.terminal.Terminal;
import org.linepack.engine.support.FailureText;
import org.linepack.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a message and an exit status. Only LINEPACK_DEBUG shows a stack trace. */
final class ErrorReporter {
    private ErrorReporter() {}

    static int report(Throwable failure, Terminal terminal) {
        if (System.getenv("LINEPACK_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        if (failure instanceof InputException input) {
            input.problems().forEach(problem -> terminal.error(problem.toString()));
            return ExitStatus.BAD_INPUT;
        }
        terminal.error(
                failure instanceof RunFailedException
                        ? String.valueOf(failure.getMessage())
                        : FailureText.describe(failure));
        return ExitStatus.FAILED;
    }

    static int reportUsage(ParameterException mistake, String[] args, Terminal terminal) {
        CommandLine command = mistake.getCommandLine();
        if (args.length == 0) {
            command.usage(terminal.err());
            return ExitStatus.BAD_INPUT;
        }
        terminal.error(String.valueOf(mistake.getMessage()));
        UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        terminal.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }
}

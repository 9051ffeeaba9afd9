package org.linepack.app.cli;

import org.linepack.app.run.Faults;
import org.linepack.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a message and an exit status. Only LINEPACK_DEBUG shows a stack trace. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, Terminal terminal) {
        if (System.getenv("LINEPACK_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        if (failure instanceof InputException input) {
            input.problems().forEach(problem -> terminal.error(problem.toString()));
            return Exit.BAD_INPUT;
        }
        terminal.error(describe(failure));
        return Exit.FAILED;
    }

    static String describe(Throwable failure) {
        return failure instanceof RunFailedException ? String.valueOf(failure.getMessage()) : Faults.describe(failure);
    }

    static int reportUsage(ParameterException mistake, String[] args, Terminal terminal) {
        CommandLine command = mistake.getCommandLine();
        if (args.length == 0) {
            command.usage(terminal.err());
            return Exit.BAD_INPUT;
        }
        terminal.error(String.valueOf(mistake.getMessage()));
        UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        terminal.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }
}

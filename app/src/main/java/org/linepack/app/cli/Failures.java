package org.linepack.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.linepack.app.results.FileFaults;
import org.linepack.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a message and an exit status. Only LINEPACK_DEBUG shows a stack trace. */
final class Failures {
    /** The failures whose messages are written for the user. */
    private static final List<Class<? extends RuntimeException>> EXPLAINED =
            List.of(InputException.class, RunFailedException.class);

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
        if (EXPLAINED.stream().anyMatch(type -> type.isInstance(failure))) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return FileFaults.describe(unchecked.getCause());
        }
        if (failure instanceof IOException io) {
            return FileFaults.describe(io);
        }
        if (failure instanceof InterruptedException) {
            return "interrupted";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; allow more, for example with JAVA_OPTS=-Xmx8g";
        }
        return "a fault in Linepack itself: " + failure + ". Set LINEPACK_DEBUG=1 to see where.";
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

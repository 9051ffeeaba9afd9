package org.linepack.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.linepack.app.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command of {@code linepack}. What it throws becomes a message and an exit status in {@link ErrorReporter}. */
@SuppressWarnings("NullAway.Init") // picocli sets the field.
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    /** Does the work and returns one of {@link ExitStatus}'s statuses. */
    abstract int run(Terminal terminal) throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        return run(((Cli) spec.root().userObject()).terminal());
    }
}

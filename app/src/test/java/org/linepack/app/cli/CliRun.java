package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command run in this process, with all that it printed. */
public record CliRun(int status, String out, String err) {
    /** Runs {@code linepack} with arguments that may be text, numbers or paths. */
    public static CliRun of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Cli.execute(words, new PrintWriter(out), new PrintWriter(err), false);
        return new CliRun(status, out.toString(), err.toString());
    }

    /** Checks the exit status, and that the user was shown neither a stack trace nor an internal fault. */
    public CliRun exits(int expected) {
        assertThat(status).as("the exit status after:%n%s%s", out, err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ", "a fault in Linepack itself");
        return this;
    }
}

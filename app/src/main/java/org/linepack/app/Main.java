package org.linepack.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.linepack.app.cli.Cli;

/** Runs one command and exits with its status. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Libraries and the embedded broker stay off the terminal, unless JAVA_OPTS gives a level.
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
        // picocli would search every jar for Groovy, and load the JDK's SQL module, to support what no option uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        // Java cannot tell whether standard error is a terminal, so the launcher says so.
        System.exit(Cli.execute(args, out, err, Boolean.getBoolean("linepack.terminal")));
    }
}

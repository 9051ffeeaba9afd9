package org.linepack.app.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The {@code linepack} command, which holds all the others. */
@Command(
        name = "linepack",
        description = "Plans a day of a power grid and the gas pipeline that fuels it, then replays what happened.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Cli.Version.class,
        subcommands = {
            RunCommand.class,
            PlanCommand.class,
            CommitCommand.class,
            ReplayCommand.class,
            GasCommand.class,
            DeliverabilityCommand.class,
            ContingenciesCommand.class,
            SweepCommand.class,
            StudyCommand.class,
            ServeCommand.class,
            ServiceCommand.class,
            CheckCommand.class,
            InitCommand.class,
            CompletionCommand.class,
            Cli.Help.class,
        },
        footerHeading = "%nTo start:%n",
        footer = {
            "  linepack init demo",
            "  linepack run demo",
            "",
            "Exit status: 0 done, 1 the run failed, 2 bad input or usage, 3 a threshold was missed."
        })
public final class Cli {
    private static final int HELP_COLUMNS = 100;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 1000,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private final Terminal terminal;

    private Cli(Terminal terminal) {
        this.terminal = terminal;
    }

    /**
     * Runs one command line and returns its exit status.
     *
     * @param interactive whether {@code err} is a terminal that can redraw a progress bar
     */
    public static int execute(String[] args, PrintWriter out, PrintWriter err, boolean interactive) {
        Terminal terminal = new Terminal(out, err, interactive);
        try {
            return commandLine(terminal).execute(args);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return ErrorReporter.report(e, terminal);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine(Terminal terminal) {
        CommandLine line = new CommandLine(new Cli(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_COLUMNS)
                .setUsageHelpLongOptionsMaxWidth(HELP_COLUMNS / 3)
                .setParameterExceptionHandler((e, args) -> ErrorReporter.reportUsage(e, args, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> ErrorReporter.report(e, terminal));
        line.getSubcommands().values().stream()
                .flatMap(command -> Stream.concat(Stream.of(command), command.getSubcommands().values().stream()))
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .sortOptions(false)
                        .abbreviateSynopsis(true)
                        .parameterListHeading("%n"));
        return line;
    }

    Terminal terminal() {
        return terminal;
    }

    /** Does for {@code help run} what {@code run --help} does. */
    @Command(name = "help", description = "Show the help of a command.")
    static final class Help extends Subcommand {
        @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
        @Nullable
        String name;

        @Override
        int run(Terminal terminal) {
            CommandLine root = commandLine(terminal);
            CommandLine command = name == null ? root : root.getSubcommands().get(name);
            if (command == null) {
                throw new ParameterException(root, "there is no command '" + name + "'");
            }
            command.usage(terminal.out());
            return ExitStatus.DONE;
        }
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Cli.class.getPackage().getImplementationVersion();
            return new String[] {"linepack " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}

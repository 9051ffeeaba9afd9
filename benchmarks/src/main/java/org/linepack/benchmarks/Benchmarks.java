package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the parts one after another and prints one table. A part that fails does not stop the others. */
@Command(
        name = "benchmarks/run",
        description = "Measures Linepack and prints a Markdown table. Run it on an idle machine.")
public final class Benchmarks implements Callable<Integer> {
    enum Name {
        SOLVE(GasPrograms::solve),
        FACTOR(GasPrograms::factor),
        PLAN(Commands::plan),
        GROWTH(Commands::growth),
        FLEETS(Commitments::fleets),
        COMMITMENT(Commitments::days),
        CONTINGENCIES(Stress::contingencies),
        STORM(Stress::storm),
        ADMM(Methods::compare),
        STEPPER(Replays::stepper),
        DISPATCH(Replays::dispatch),
        REMEDIES(Remedies::intervals),
        DELIVERABILITY(AwardTests::measure),
        STUDY(Commands::study),
        READERS(Readers::measure),
        START(Commands::start),
        EVENTS(EventStreams::measure),
        RUN(Commands::run);

        @SuppressWarnings("ImmutableEnumChecker") // Parts have no state.
        private final Part part;

        Name(Part part) {
            this.part = part;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    private List<Name> names = List.of(Name.values());

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder with the public cases/ and data/ (default: ${DEFAULT-VALUE}).")
    private Path data = Path.of("../shared");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this text.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("linepack-benchmarks");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(scratch)));
        Workspace workspace = new Workspace(Path.of("").toAbsolutePath(), data.toAbsolutePath(), scratch);
        workspace.linepack("--help").once(); // The launcher builds what it lacks, outside any timing.
        System.out.println(machine() + "\n\n" + Row.HEADER);
        int status = 0;
        for (Name name : names) {
            try {
                name.part.measure(workspace, row -> System.out.println(row.markdown()));
            } catch (Exception e) {
                System.out.println(new Row("`" + name + "`", "**not measured**").markdown());
                System.err.println("error: " + name + ": " + e.getMessage());
                status = 1;
            }
        }
        return status;
    }

    private static String machine() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        String processor = (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return Runtime.getRuntime().availableProcessors() + " cores of " + processor + ", "
                + System.getProperty("os.name") + ", Java " + System.getProperty("java.version") + ".";
    }

    private static void cleanUp(Path scratch) {
        ProcessHandle.current().children().forEach(ProcessHandle::destroy);
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            System.err.println("warning: could not remove " + scratch + ": " + e.getMessage());
        }
    }
}

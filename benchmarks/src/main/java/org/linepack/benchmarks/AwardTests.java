package org.linepack.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Today's award test, with its causes and remedies, beside the first release's, which has neither. */
final class AwardTests {
    private static final double MOST_TIMES = 3;

    /** A day on which most awards are short, so that causes and remedies have much to do. */
    private static final String MARCH_DAY = "start=2020-03-02T00:00";

    private record Timing(double seconds, int awards, int shortAwards) {
        String describe() {
            return Row.time(seconds) + ", " + shortAwards + " of " + awards + " awards short";
        }
    }

    private AwardTests() {}

    static void measure(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Commands.deliverability(workspace, table);
        Workspace release = FirstRelease.beside(workspace);
        table.accept(compare(workspace, release, "ieee118", List.of()));
        table.accept(compare(workspace, release, "ieee118 on 2 March 2020", List.of(MARCH_DAY)));
    }

    private static Row compare(Workspace today, Workspace release, String name, List<String> overrides)
            throws IOException, InterruptedException {
        Path folder = today.caseFolder("ieee118");
        List<Object> planning = new ArrayList<>(List.of("plan", folder));
        overrides.forEach(override -> planning.addAll(List.of("--set", override)));
        Path plan =
                Commands.certified(release.linepack(planning.toArray()).once()).results();
        Timing before = time(release, folder, plan, overrides);
        Timing now = time(today, folder, plan, overrides);
        if (now.awards() != before.awards() || now.awards() == 0) {
            throw new IOException(
                    "the release tested " + before.awards() + " awards, and today's code " + now.awards());
        }
        double ratio = now.seconds() / before.seconds();
        return new Row("Award test, " + name + ", warm", now.describe())
                .beside(Row.times(ratio) + " the time of " + FirstRelease.COMMIT + ": " + before.describe())
                .target("at most " + Row.times(MOST_TIMES), ratio <= MOST_TIMES);
    }

    /** In a Java of its own, whose class path has that version's jar and nothing of the other's. */
    private static Timing time(Workspace version, Path folder, Path plan, List<String> overrides)
            throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String classPath = version.root().resolve("app/target/linepack.jar") + File.pathSeparator + ownClasses();
        List<Object> command = new ArrayList<>(List.of(
                java, "-XX:+UseParallelGC", "-Xmx2g", "-cp", classPath, AwardTimer.class.getName(), folder, plan));
        command.addAll(overrides);
        List<String> lines = version.output(command.toArray());
        lines.subList(0, lines.size() - 1).forEach(warning -> System.err.println("warning: " + warning));
        String[] figures = lines.get(lines.size() - 1).split(" ", -1);
        return new Timing(Double.parseDouble(figures[0]), Integer.parseInt(figures[1]), Integer.parseInt(figures[2]));
    }

    private static Path ownClasses() {
        return Path.of(URI.create(AwardTimer.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }
}

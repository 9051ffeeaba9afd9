package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.linepack.benchmarks.Launch.Measured;

/** The commands as a user starts them: each a new process, with a cold Java. */
final class Commands {
    private Commands() {}

    static void start(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        table.accept(row("`--help`", workspace.linepack("--help").median(5), 0.7));
        Launch check = workspace.linepack("check", workspace.caseFolder("six-bus"));
        table.accept(row("`check` six-bus", check.median(5), 0.7));
    }

    static void plan(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        table.accept(plan(workspace, "six-bus", 256, 3, 4));
        table.accept(plan(workspace, "ieee118", 1024, 1, 30));
        table.accept(plan(workspace, "gaslib40", 2048, 1, 120));
    }

    private static Row plan(Workspace workspace, String name, int heapMb, int runs, double limitSeconds)
            throws IOException, InterruptedException {
        Launch launch = workspace.linepack("plan", workspace.caseFolder(name)).java("-Xmx" + heapMb + "m");
        Measured run = certified(launch.median(runs));
        if (!Files.exists(planFolder(workspace, name))) {
            Files.move(run.results(), planFolder(workspace, name));
        }
        return row("`plan` " + name + ", heap of " + heapMb + " MB", run, limitSeconds);
    }

    /** The results of planning a case, which is done now unless an earlier part did it. */
    static Path savedPlan(Workspace workspace, String name) throws IOException, InterruptedException {
        Path folder = planFolder(workspace, name);
        if (!Files.exists(folder)) {
            Files.move(
                    workspace
                            .linepack("plan", workspace.caseFolder(name))
                            .once()
                            .results(),
                    folder);
        }
        return folder;
    }

    private static Path planFolder(Workspace workspace, String name) {
        return workspace.scratch().resolve("plan-" + name);
    }

    static void growth(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Measured base = planCopies(workspace, 1, 1);
        table.accept(grown("network", planCopies(workspace, 10, 1), base));
        table.accept(grown("intervals", planCopies(workspace, 1, 10), base));
    }

    private static Measured planCopies(Workspace workspace, int copies, int days)
            throws IOException, InterruptedException {
        Path folder = LargerCases.sixBus(workspace, copies, days);
        return certified(workspace.linepack("plan", folder).java("-Xmx1g").once());
    }

    private static Row grown(String what, Measured large, Measured base) throws IOException {
        String memory =
                base.peakMb() > 0 ? " and " + Row.times((double) large.peakMb() / base.peakMb()) + " the memory" : "";
        int iterations = large.summary("plan").required("iterations").asInt();
        return new Row("`plan` six-bus, ten times the " + what, large.describe() + ", " + iterations + " iterations")
                .beside(Row.times(large.seconds() / base.seconds()) + " the time" + memory + " of six-bus");
    }

    static void deliverability(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Path sixBus = workspace.caseFolder("six-bus");
        double planned = workspace.linepack("plan", sixBus).median(3).seconds();
        double tested = workspace.linepack("deliverability", sixBus).median(3).seconds();
        table.accept(new Row("`deliverability` six-bus, beyond `plan`", Row.time(Math.max(0, tested - planned)))
                .beside(Row.time(tested) + " in all")
                .within(2, tested - planned));
        table.accept(deliverability(workspace, "ieee118", 20));
    }

    private static Row deliverability(Workspace workspace, String name, double limitSeconds)
            throws IOException, InterruptedException {
        Launch launch =
                workspace.linepack("deliverability", workspace.caseFolder(name), "--plan", savedPlan(workspace, name));
        return row("`deliverability` " + name + ", of a saved plan", launch.once(), limitSeconds);
    }

    static void study(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Object[] study = {"study", workspace.caseFolder("six-bus"), "--scenarios", 1000, "--seed", 1, "--kafka", "none"
        };
        Measured all = workspace.linepack(study).once();
        table.accept(row("`study` six-bus, 1,000 scenarios, `--kafka none`", all, 60));
        Measured one = workspace.linepack(study).onOneCore().once();
        double ratio = one.seconds() / all.seconds();
        table.accept(new Row("The same study on one core", one.describe())
                .beside(Row.times(ratio) + " as fast on " + Runtime.getRuntime().availableProcessors() + " cores")
                .target("1.7× on two", ratio >= 1.7));
    }

    static void run(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Launch small = workspace.linepack("run", workspace.caseFolder("six-bus"));
        table.accept(row("`run` six-bus, embedded broker", certified(small.median(3)), 15));
        Launch large =
                workspace.linepack("run", workspace.caseFolder("ieee118")).java("-Xmx2g");
        table.accept(row("`run` ieee118, embedded broker, heap of 2048 MB", certified(large.once()), 300));
    }

    static Measured certified(Measured run) throws IOException {
        if (!run.summary("plan").required("certified").asBoolean()) {
            throw new IOException("the plan is not certified");
        }
        return run;
    }

    private static Row row(String work, Measured run, double limitSeconds) {
        return new Row(work, run.describe()).within(limitSeconds, run.seconds());
    }
}

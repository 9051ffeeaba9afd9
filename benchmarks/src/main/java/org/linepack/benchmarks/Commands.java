package org.linepack.benchmarks;

import java.io.IOException;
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
        return row("`plan` " + name + ", heap of " + heapMb + " MB", certified(launch.median(runs)), limitSeconds);
    }

    static void run(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Launch small = workspace.linepack("run", workspace.caseFolder("six-bus"));
        table.accept(row("`run` six-bus, embedded broker", certified(small.once()), 15));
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

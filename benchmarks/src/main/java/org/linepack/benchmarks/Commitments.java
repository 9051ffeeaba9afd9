package org.linepack.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.linepack.benchmarks.Launch.Measured;

/** Commitment, as a user starts it: pglib-uc's files, and whole days of RTS-GMLC on GasLib-24 with every thermal unit free. */
final class Commitments {
    private static final double MOST_SECONDS = 300;
    private static final long MOST_MB = 2048;

    private Commitments() {}

    static void fleets(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        table.accept(fleet(workspace, "egret-1", 0.1));
        table.accept(fleet(workspace, "egret-2", 0.1));
        table.accept(fleet(workspace, "rts_gmlc-2020-07-06", 1.5));
        table.accept(fleet(workspace, "rts_gmlc-2020-01-27", 1.5));
    }

    private static Row fleet(Workspace workspace, String name, double gapPercent)
            throws IOException, InterruptedException {
        Path file = workspace.publicFile("data/pglib-uc/" + name + ".json");
        Measured run = workspace
                .linepack("commit", file, "--set", "commitment.gapPercent=" + gapPercent)
                .once();
        JsonNode found = run.summary("commitment");
        return new Row("`commit` " + name + ", to a gap of " + gapPercent + "%", run.describe())
                .beside(String.format(
                        Locale.ROOT, "$%,.0f, gap %.2f%%", number(found, "costUsd"), number(found, "gapPercent")));
    }

    static void days(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Path folder = LargerCases.freeRts(workspace);
        for (String day : List.of("2020-01-16", "2020-04-16", "2020-07-16")) {
            Measured run = Commands.certified(workspace
                    .linepack("run", folder, "--set", "start=" + day + "T00:00")
                    .java("-Xmx1500m")
                    .once());
            JsonNode plan = run.summary("plan");
            table.accept(new Row("`run` rts-gaslib24 with free commitment, " + day, run.describe())
                    .beside(String.format(
                            Locale.ROOT,
                            "%d iterations, $%,.0f; the plan sheds %.1f MWh and the replay %.1f",
                            plan.required("iterations").asInt(),
                            number(plan, "totalCostUsd"),
                            number(plan, "shedMwh"),
                            number(run.summary("replay"), "shedMwh")))
                    .target("5 minutes and 2 GB", run.seconds() <= MOST_SECONDS && run.peakMb() <= MOST_MB));
        }
    }

    private static double number(JsonNode summary, String key) {
        return summary.required(key).asDouble();
    }
}

package org.linepack.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.linepack.benchmarks.Launch.Measured;

/** The loss of each element of ieee118, and the three days of cold-snap, as a user starts them. */
final class Stress {
    private static final double CONTINGENCY_SECONDS = 120;
    private static final double STORM_SECONDS = 90;
    private static final long STORM_MB = 1024;

    private Stress() {}

    static void contingencies(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Measured run = Commands.certified(workspace
                .linepack("contingencies", workspace.caseFolder("ieee118"), "--at", "06:00,12:00,18:00")
                .once());
        JsonNode found = run.summary("contingencies");
        table.accept(new Row("`contingencies` ieee118 at three times of day, with its planning", run.describe())
                .beside(String.format(
                        Locale.ROOT,
                        "%d losses in %s, of which %d do harm",
                        found.required("count").asInt(),
                        Row.time(found.required("seconds").asDouble()),
                        found.required("harmful").asInt()))
                .within(CONTINGENCY_SECONDS, run.seconds()));
    }

    static void storm(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Measured run = Commands.certified(workspace
                .linepack("run", workspace.root().resolve("examples/cold-snap"))
                .once());
        table.accept(new Row("`run` cold-snap, embedded broker", run.describe())
                .target("90 s and 1 GB", run.seconds() <= STORM_SECONDS && run.peakMb() <= STORM_MB));
    }
}

package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.linepack.api.Linepack;
import org.linepack.engine.results.Contingency;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.OutageKind;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.Replay;

/** The intervals of ieee118 with all that a replay does in them: dispatch, fuel rounds, the warning, remedies and alarms. */
final class Remedies {
    private static final double INTERVAL_SECONDS = 0.1;
    private static final int LOST_FROM = 9 * Horizon.INTERVALS_PER_HOUR;

    private record Timed(Replay replay, Values seconds) {}

    private Remedies() {}

    static void intervals(Workspace workspace, Consumer<Row> table) throws IOException, InterruptedException {
        Path saved = Commands.savedPlan(workspace, "ieee118");
        Case day = Linepack.read(workspace.caseFolder("ieee118"), List.of("replay.onWarning=act"), warning -> {});
        Plan plan = Linepack.readPlan(saved, day, warning -> {});
        Contingency lost = Contingency.all(day, LOST_FROM).stream()
                .filter(loss -> loss.kind() == OutageKind.SUPPLIER)
                .findFirst()
                .orElseThrow();
        timed(day, plan);
        table.accept(row("Mean interval of ieee118 under `act`, with projection and remedies", timed(day, plan)));
        table.accept(row("The same with " + lost.name() + " lost at 09:00", timed(lost.applyTo(day), plan)));
    }

    private static Timed timed(Case day, Plan plan) {
        List<Long> nanos = new ArrayList<>(List.of(System.nanoTime()));
        try (Transport transport = new QueueTransport()) {
            Replay replay = transport.replay(day, plan, RunOptions.of(day), result -> nanos.add(System.nanoTime()));
            return new Timed(replay, Values.of(nanos.size() - 1, t -> (nanos.get(t + 1) - nanos.get(t)) / 1e9));
        }
    }

    private static Row row(String work, Timed run) {
        double meanSeconds = run.seconds.sum() / run.seconds.size();
        long warned = run.replay.intervals().stream()
                .filter(result -> result.getWarning() != null)
                .count();
        return new Row(work, Row.time(meanSeconds))
                .beside(String.format(
                        Locale.ROOT,
                        "%d intervals warned; %d over 100 ms, the slowest %s",
                        warned,
                        Arrays.stream(run.seconds.toArray())
                                .filter(seconds -> seconds > INTERVAL_SECONDS)
                                .count(),
                        Row.time(run.seconds.max())))
                .within(INTERVAL_SECONDS, meanSeconds);
    }
}

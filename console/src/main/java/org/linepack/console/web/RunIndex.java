package org.linepack.console.web;

import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.RunStarted;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Topic;

/** Follows every run on the log, and remembers the newest. */
final class RunIndex implements AutoCloseable {
    /** More than anyone scrolls through, and few enough that a study on the same broker cannot fill the memory. */
    static final int MOST_KEPT = 200;

    private final Map<String, RunStatus> byId = new LinkedHashMap<>();
    private final ConsoleBackend backend;
    private final EventLoop loop;
    private final EventLog.Following following;
    private boolean caughtUp;

    RunIndex(ConsoleBackend backend, EventLoop loop) {
        this.backend = backend;
        this.loop = loop;
        following = backend.log()
                .follow(Set.of(Topic.RUNS, Topic.INTERVALS, Topic.ALARMS), event -> loop.execute(() -> accept(event)));
    }

    /** Completes when all that the log held at the start has been taken in. */
    Future<Void> caughtUp() {
        // The loop works in order, so this follows the events that were handed to it before.
        return Future.fromCompletionStage(following.caughtUp(), loop.context()).andThen(read -> {
            caughtUp = true;
            forgetOldest();
        });
    }

    List<RunStatus> newestFirst() {
        return byId.values().stream()
                .filter(run -> run.announced().isDone())
                .sorted(Comparator.comparing(RunStatus::startedAt)
                        .thenComparing(RunStatus::id)
                        .reversed())
                .toList();
    }

    /** The run in a request's path. */
    RunStatus named(RoutingContext exchange) {
        String id = exchange.pathParam("run");
        RunStatus run = byId.get(id);
        if (run == null || !run.announced().isDone()) {
            throw HttpRefusal.notFound("there is no run " + id);
        }
        return run;
    }

    /** A run that has just been published, once it has come back from the log. */
    Future<RunStatus> announced(String id) {
        return loop.await(run(id).announced());
    }

    @Override
    public void close() {
        following.close();
    }

    private void accept(SpecificRecord event) {
        run(Topic.runOf(event)).accept(event);
        if (caughtUp && event instanceof RunStarted) {
            forgetOldest();
        }
    }

    private RunStatus run(String id) {
        return byId.computeIfAbsent(id, key -> new RunStatus(key, backend.control()));
    }

    /** A run that is under way or being watched is kept, however old. */
    private void forgetOldest() {
        newestFirst().stream()
                .skip(MOST_KEPT)
                .filter(run -> run.isOver() && run.watchers().isEmpty())
                .forEach(run -> byId.remove(run.id()));
        // The late events of a forgotten run make an entry that no start will ever claim.
        byId.values().stream()
                .limit(Math.max(0, byId.size() - MOST_KEPT))
                .filter(run -> !run.announced().isDone())
                .toList()
                .forEach(run -> byId.remove(run.id()));
    }
}

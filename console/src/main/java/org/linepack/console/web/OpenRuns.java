package org.linepack.console.web;

import io.vertx.core.Future;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.linepack.schemas.EventLog;

/** Reads runs from the log when they are asked for, and keeps the few that were used last. */
final class OpenRuns implements AutoCloseable {
    /** Each has a consumer of its own and holds a day of results. */
    private static final int MOST_OPEN = 32;

    private static final int MOST_UNWATCHED = 4;

    /** From the one that was used longest ago. */
    private final Map<String, OpenRun> byId = new LinkedHashMap<>();

    private final EventLog log;
    private final EventLoop loop;

    OpenRuns(EventLog log, EventLoop loop) {
        this.log = log;
        this.loop = loop;
    }

    OpenRun open(RunStatus run) {
        OpenRun open = byId.remove(run.id());
        if (open == null) {
            makeRoom();
            open = new OpenRun(run.id(), log, loop);
        }
        byId.put(run.id(), open);
        return open;
    }

    /** The run, once its setup and this many intervals have been read. */
    Future<OpenRun> read(RunStatus run, int intervals) {
        OpenRun open = open(run);
        CompletableFuture<OpenRun> read = new CompletableFuture<>();
        Runnable check = () -> {
            if (open.setupJson().isPresent() && open.intervals() >= intervals) {
                read.complete(open);
            }
        };
        open.watchers().add(check);
        check.run();
        return loop.await(read).onComplete(outcome -> open.watchers().remove(check));
    }

    @Override
    public void close() {
        byId.values().forEach(OpenRun::close);
    }

    private void makeRoom() {
        List<OpenRun> unwatched =
                byId.values().stream().filter(open -> open.watchers().isEmpty()).toList();
        if (byId.size() - unwatched.size() >= MOST_OPEN) {
            throw new HttpRefusal(HttpRefusal.UNAVAILABLE, MOST_OPEN + " runs are being watched already");
        }
        for (OpenRun oldest : unwatched.subList(0, Math.max(0, unwatched.size() - MOST_UNWATCHED))) {
            byId.values().remove(oldest);
            loop.offload(Executors.callable(oldest::close));
        }
    }
}

package org.linepack.console.web;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** The clients that are following a run. */
final class StreamClients {
    private static final int MOST_CLIENTS = 1000;

    private final Set<EventStream> streams = new LinkedHashSet<>();
    private final OpenRuns openRuns;
    private long dropped;

    StreamClients(OpenRuns openRuns) {
        this.openRuns = openRuns;
    }

    void serve(RoutingContext exchange, RunStatus run) {
        if (streams.size() >= MOST_CLIENTS) {
            throw new HttpRefusal(HttpRefusal.UNAVAILABLE, MOST_CLIENTS + " clients are connected already");
        }
        OptionalInt last =
                QueryRoutes.interval("Last-Event-ID", exchange.request().getHeader("Last-Event-ID"));
        int from = last.isPresent() ? last.getAsInt() + 1 : QueryRoutes.from(exchange);
        OpenRun open = openRuns.open(run);
        HttpServerResponse response = exchange.response();
        EventStream stream = new EventStream(response, run, open, from);
        response.setChunked(true)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/event-stream; charset=utf-8")
                .putHeader("X-Accel-Buffering", "no")
                .drainHandler(room -> stream.run())
                .closeHandler(closed -> {
                    streams.remove(stream);
                    run.watchers().remove(stream);
                    open.watchers().remove(stream);
                    dropped += stream.isStalled() ? 1 : 0;
                });
        streams.add(stream);
        run.watchers().add(stream);
        open.watchers().add(stream);
        stream.run();
    }

    void heartbeat() {
        List.copyOf(streams).forEach(EventStream::heartbeat);
    }

    int clients() {
        return streams.size();
    }

    /** The count of connections that ended while their client was not reading. */
    long dropped() {
        return dropped;
    }
}

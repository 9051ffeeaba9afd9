package org.linepack.console.web;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The routes that tell of runs. */
record QueryRoutes(ConsoleBackend backend, RunIndex runs, OpenRuns open, EventLoop loop) {
    /** The case that runs can be started of, and how its plan is coming along. */
    record Offered(String name, String plan, String message, ConsoleBackend.@Nullable Progress progress) {}

    void list(RoutingContext exchange) {
        Map<String, @Nullable Object> answer = new LinkedHashMap<>();
        answer.put("case", backend.offer().map(QueryRoutes::offered).orElse(null));
        answer.put("runs", runs.newestFirst().stream().map(RunStatus::view).toList());
        ApiJson.send(exchange, ApiJson.OK, answer);
    }

    void run(RoutingContext exchange) {
        ApiJson.send(exchange, ApiJson.OK, runs.named(exchange).view());
    }

    void alarms(RoutingContext exchange) {
        ApiJson.send(
                exchange,
                ApiJson.OK,
                runs.named(exchange).alarms().stream().map(AlarmView::of).toList());
    }

    void setup(RoutingContext exchange) {
        open.read(runs.named(exchange), 0)
                .onSuccess(read ->
                        ApiJson.send(exchange, ApiJson.OK, read.setupJson().orElseThrow()))
                .onFailure(exchange::fail);
    }

    void awards(RoutingContext exchange) {
        open.read(runs.named(exchange), 0)
                .compose(read -> loop.await(read.caughtUp()).map(read))
                .map(read -> read.awardsJson()
                        .orElseThrow(() -> HttpRefusal.conflict("no test of this run's awards has been published")))
                .onSuccess(json -> ApiJson.send(exchange, ApiJson.OK, json))
                .onFailure(exchange::fail);
    }

    void intervals(RoutingContext exchange) {
        RunStatus run = runs.named(exchange);
        int from = from(exchange);
        open.read(run, run.intervalsDone())
                .onSuccess(read -> {
                    Buffer array = Buffer.buffer("[");
                    for (int t = from; t < read.intervals(); t++) {
                        array.appendString(t > from ? "," : "").appendBuffer(read.intervalJson(t));
                    }
                    ApiJson.send(exchange, ApiJson.OK, array.appendString("]"));
                })
                .onFailure(exchange::fail);
    }

    void report(RoutingContext exchange) {
        RunStatus run = runs.named(exchange);
        if (run.state() != RunStatus.State.FINISHED) {
            throw HttpRefusal.conflict("only a finished run has a report");
        }
        loop.await(backend.reports().apply(run.id()))
                .recover(failure -> Future.failedFuture(
                        failure instanceof TimeoutException
                                ? new HttpRefusal(
                                        HttpRefusal.UNAVAILABLE, "the report is still being written; try again")
                                : failure))
                .onSuccess(html -> {
                    // The report's scripts are inline, so it is saved as a file and never runs as one of our pages.
                    exchange.response()
                            .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"report.html\"");
                    PageRoutes.send(exchange, "text/html", Buffer.buffer(html));
                })
                .onFailure(exchange::fail);
    }

    /** The first interval that the caller wants. */
    static int from(RoutingContext exchange) {
        return interval("from", exchange.queryParams().get("from")).orElse(0);
    }

    static OptionalInt interval(String name, @Nullable String text) {
        if (text != null && !text.matches("\\d{1,9}")) {
            throw HttpRefusal.badRequest(name + " must be the number of an interval, from 0");
        }
        return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    }

    private static Offered offered(ConsoleBackend.Offer offer) {
        String name = offer.day().name();
        return offer.plan()
                .handle((plan, failure) -> failure == null
                        ? new Offered(name, "ready", "", null)
                        : new Offered(name, "failed", SteeringRoutes.reason(failure), null))
                .getNow(new Offered(name, "planning", "", offer.progress().get()));
    }
}

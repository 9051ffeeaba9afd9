package org.linepack.console.web;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.linepack.schemas.RunControl;

/** The routes that start a run and steer it. None takes a path, an address or a change to the case. */
final class SteeringRoutes {
    /** One interval a second. */
    private static final double USUAL_SPEED = 300;

    private static final double LEAST_SPEED = 0.01;
    private static final double MOST_SPEED = 1e6;
    private static final double MOST_SCALE = 10;

    /** Each holds a case and a plan in every service, and a paused one holds them for ever. */
    private static final int MOST_RUNS_FED = 16;

    private final ConsoleBackend backend;
    private final RunIndex runs;
    private final OpenRuns open;
    private final EventLoop loop;
    private int starting;

    SteeringRoutes(ConsoleBackend backend, RunIndex runs, OpenRuns open, EventLoop loop) {
        this.backend = backend;
        this.runs = runs;
        this.open = open;
        this.loop = loop;
    }

    void start(RoutingContext exchange) {
        JsonRequest body = JsonRequest.of(exchange, "speed", "paused");
        OptionalDouble speed = body.has("speed") ? speed(body) : OptionalDouble.of(USUAL_SPEED);
        boolean paused = body.flag("paused");
        ConsoleBackend.Offer offer =
                backend.offer().orElseThrow(() -> HttpRefusal.conflict("this console was started without a case"));
        if (starting
                        + runs.newestFirst().stream()
                                .filter(RunStatus::isControllable)
                                .count()
                >= MOST_RUNS_FED) {
            throw HttpRefusal.conflict(MOST_RUNS_FED + " runs are under way already; stop one first");
        }
        starting++;
        loop.await(offer.plan())
                .recover(failure -> Future.failedFuture(
                        failure instanceof TimeoutException
                                ? new HttpRefusal(HttpRefusal.UNAVAILABLE, "the case is still being planned; try again")
                                : HttpRefusal.conflict("the case has no plan: " + reason(failure))))
                .compose(tested -> carriedOut(
                        loop, backend.control().start(offer.day(), tested.plan(), tested.awards(), speed, paused)))
                .compose(runs::announced)
                .onComplete(outcome -> starting--)
                .onSuccess(run -> ApiJson.send(exchange, ApiJson.CREATED, run.view()))
                .onFailure(exchange::fail);
    }

    /** A route for a command that takes nothing but the run. */
    Handler<RoutingContext> plain(BiFunction<RunControl, String, CompletableFuture<Void>> command) {
        return exchange -> {
            RunStatus run = controllable(runs.named(exchange));
            JsonRequest.of(exchange);
            answer(exchange, carriedOut(loop, command.apply(backend.control(), run.id())));
        };
    }

    void speed(RoutingContext exchange) {
        RunStatus run = controllable(runs.named(exchange));
        answer(exchange, carriedOut(loop, backend.control().speed(run.id(), speed(JsonRequest.of(exchange, "speed")))));
    }

    /** Every signal is checked before any is changed. */
    void inject(RoutingContext exchange) {
        RunStatus run = controllable(runs.named(exchange));
        JsonRequest body = JsonRequest.of(exchange, "signals", "scale");
        List<String> signals = body.texts("signals");
        double scale = body.number("scale", 0, MOST_SCALE);
        answer(exchange, open.read(run, 0).compose(read -> {
            signals.forEach(signal -> read.disturbances().check(signal, scale));
            return carriedOut(
                    loop,
                    CompletableFuture.allOf(signals.stream()
                            .map(signal -> backend.control().inject(run.id(), signal, scale, 0))
                            .toArray(CompletableFuture<?>[]::new)));
        }));
    }

    static void answer(RoutingContext exchange, Future<?> done) {
        done.onSuccess(result -> ApiJson.send(exchange, ApiJson.ACCEPTED, Map.of()))
                .onFailure(exchange::fail);
    }

    static String reason(Throwable failure) {
        return String.valueOf(unwrapped(failure).getMessage());
    }

    static RunStatus controllable(RunStatus run) {
        if (!run.isControllable()) {
            throw HttpRefusal.conflict(
                    run.isOver() ? "the run is over" : "another program feeds this run, so only it can steer it");
        }
        return run;
    }

    static <T> Future<T> carriedOut(EventLoop loop, CompletableFuture<T> command) {
        return loop.await(command).recover(failure -> Future.failedFuture(explain(unwrapped(failure))));
    }

    private static Throwable explain(Throwable failure) {
        if (failure instanceof NoSuchElementException) {
            return HttpRefusal.conflict("the run is over");
        }
        return failure instanceof IllegalArgumentException ? HttpRefusal.badRequest(reason(failure)) : failure;
    }

    private static OptionalDouble speed(JsonRequest body) {
        return body.json().path("speed").isNull()
                ? OptionalDouble.empty()
                : OptionalDouble.of(body.number("speed", LEAST_SPEED, MOST_SPEED));
    }

    static Throwable unwrapped(Throwable failure) {
        return failure instanceof CompletionException
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
    }
}

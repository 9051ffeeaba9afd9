package org.linepack.console.web;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import org.linepack.schemas.RunControl;
import org.slf4j.LoggerFactory;

/** Every route, in the order in which a request meets them. {@code openapi.yaml} describes the same ones. */
final class Routes implements AutoCloseable {
    private static final String RUN = "/api/runs/:run";

    /** Time for a client that is still sending too large a body to read the refusal, before it is cut off. */
    private static final long LINGER_MILLIS = 1000;

    /** What the router and the body reader refuse by themselves. */
    private static final Map<Integer, String> REASONS = Map.of(
            HttpRefusal.BAD_REQUEST, "the request is malformed",
            HttpRefusal.NOT_FOUND, "there is nothing at this path",
            HttpRefusal.WRONG_METHOD, "this path does not take that method",
            HttpRefusal.TOO_LARGE, "a body may have at most " + JsonRequest.MOST_BYTES + " bytes");

    private final WebSettings settings;
    private final ConsoleBackend backend;
    private final EventLoop loop;
    private final RunIndex runs;
    private final OpenRuns open;
    private final StreamClients streams;
    private final PrometheusMetrics metrics;
    private final TrialQueue trials;

    Routes(WebSettings settings, ConsoleBackend backend, EventLoop loop) {
        this.settings = settings;
        this.backend = backend;
        this.loop = loop;
        runs = new RunIndex(backend, loop);
        open = new OpenRuns(backend.log(), loop);
        streams = new StreamClients(open);
        metrics = new PrometheusMetrics(runs, streams);
        trials = new TrialQueue(backend.trials());
    }

    /** Completes when the runs that the log already held can be served. */
    Future<Void> ready() {
        return runs.caughtUp();
    }

    void heartbeat() {
        streams.heartbeat();
    }

    @Override
    public void close() {
        runs.close();
        open.close();
        metrics.close();
        trials.close();
    }

    Router router(Vertx vertx) {
        Router router = Router.router(vertx);
        AccessToken token = new AccessToken(settings);
        router.route().handler(new CrossSiteGuard(settings));
        router.route().handler(BodyHandler.create(false).setBodyLimit(JsonRequest.MOST_BYTES));
        PageRoutes.addTo(router, token);
        router.get("/health").handler(this::health);
        router.post("/api/session").handler(token::signIn);
        router.route().handler(token::require);
        router.get("/metrics").handler(metrics::scrape);
        addRuns(router);
        router.route().failureHandler(exchange -> refuse(exchange, explain(exchange)));
        REASONS.forEach((status, reason) ->
                router.errorHandler(status, exchange -> refuse(exchange, new HttpRefusal(status, reason))));
        return router;
    }

    private void addRuns(Router router) {
        QueryRoutes reading = new QueryRoutes(backend, runs, open, loop);
        router.get("/api/runs").handler(reading::list);
        router.get(RUN).handler(reading::run);
        router.get(RUN + "/setup").handler(reading::setup);
        router.get(RUN + "/awards").handler(reading::awards);
        router.get(RUN + "/intervals").handler(reading::intervals);
        router.get(RUN + "/alarms").handler(reading::alarms);
        router.get(RUN + "/report.html").handler(reading::report);
        router.get(RUN + "/events").handler(exchange -> streams.serve(exchange, runs.named(exchange)));

        SteeringRoutes steering = new SteeringRoutes(backend, runs, open, loop);
        router.post("/api/runs").handler(steering::start);
        router.post(RUN + "/pause").handler(steering.plain(RunControl::pause));
        router.post(RUN + "/resume").handler(steering.plain(RunControl::resume));
        router.post(RUN + "/step").handler(steering.plain(RunControl::step));
        router.post(RUN + "/stop").handler(steering.plain(RunControl::cancel));
        router.post(RUN + "/speed").handler(steering::speed);
        router.post(RUN + "/injections").handler(steering::inject);

        RemedyRoutes remedies = new RemedyRoutes(backend.control(), runs, open, trials, loop);
        router.post(RUN + "/trials").handler(remedies::tryOut);
        router.post(RUN + "/orders").handler(remedies::apply);
        router.post(RUN + "/orders/lift").handler(remedies::lift);

        AlarmRoutes handling = new AlarmRoutes(backend.log(), runs, open, loop);
        router.get(RUN + "/alarm-history").handler(handling::history);
        router.post(RUN + "/alarms/acknowledge").handler(handling::acknowledgeSeveral);
        router.post(RUN + "/alarms/unacknowledge").handler(handling::unacknowledgeSeveral);
        router.post(RUN + "/alarms/:alarm/acknowledge").handler(handling::acknowledge);
        router.post(RUN + "/alarms/:alarm/shelve").handler(handling::shelve);
        router.post(RUN + "/alarms/:alarm/unshelve").handler(handling::unshelve);
    }

    private void health(RoutingContext exchange) {
        boolean up = backend.healthy().getAsBoolean();
        ApiJson.send(exchange, up ? ApiJson.OK : HttpRefusal.UNAVAILABLE, Map.of("status", up ? "up" : "down"));
    }

    private void refuse(RoutingContext exchange, HttpRefusal refusal) {
        metrics.refused(refusal.status);
        if (exchange.response().headWritten() || exchange.response().closed()) {
            return;
        }
        if (refusal.status == HttpRefusal.UNAUTHORIZED) {
            exchange.response().putHeader("WWW-Authenticate", "Bearer");
        } else if (refusal.status == HttpRefusal.TOO_LARGE) {
            exchange.response().putHeader(HttpHeaders.CONNECTION, "close");
            exchange.vertx()
                    .setTimer(
                            LINGER_MILLIS,
                            timer -> exchange.request().connection().close());
        }
        ApiJson.send(exchange, refusal.status, Map.of("error", String.valueOf(refusal.getMessage())));
    }

    private static HttpRefusal explain(RoutingContext exchange) {
        Throwable failure = exchange.failure();
        if (failure instanceof CompletionException) {
            failure = failure.getCause();
        }
        if (failure instanceof HttpRefusal refusal) {
            return refusal;
        }
        if (failure instanceof TimeoutException) {
            return new HttpRefusal(HttpRefusal.UNAVAILABLE, "the broker did not answer in time");
        }
        if (exchange.statusCode() != HttpRefusal.FAULT) {
            int status =
                    exchange.statusCode() > HttpRefusal.BAD_REQUEST ? exchange.statusCode() : HttpRefusal.BAD_REQUEST;
            return new HttpRefusal(status, REASONS.getOrDefault(status, "the request is malformed"));
        }
        LoggerFactory.getLogger(Routes.class).error("A request to the console failed", failure);
        return new HttpRefusal(HttpRefusal.FAULT, "the console failed; its log has the cause");
    }
}

package org.linepack.console.web;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.linepack.model.AlarmKind;
import org.linepack.schemas.Alarms;

/** What Prometheus reads. A run has series of its own only while it is under way, so their number stays small. */
final class PrometheusMetrics implements AutoCloseable {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final RunIndex runs;
    private final MultiGauge byState = gauge("linepack.runs", "Runs that the console lists, by state.");
    private final MultiGauge alarms =
            gauge("linepack.alarms.active", "Simulated alarms that are neither shelved nor suppressed.");
    private final MultiGauge intervals = gauge("linepack.run.intervals.done", "Intervals that a run has simulated.");
    private final MultiGauge shed = gauge("linepack.run.shed.megawatts", "Simulated load shed in the latest interval.");
    private final MultiGauge pressure =
            gauge("linepack.run.lowest.pressure.bar", "Lowest simulated pressure in the latest interval.");

    private final MultiGauge battery =
            gauge("linepack.run.battery.megawatts", "Simulated discharge of all batteries; negative when they charge.");
    private final MultiGauge stored = gauge("linepack.run.stored.megawatt.hours", "Simulated energy in all batteries.");
    private final MultiGauge tanks = gauge(
            "linepack.run.backup.fuel.megawatt.hours", "Simulated output that the tanks of backup fuel still hold.");
    private final MultiGauge committedOn =
            gauge("linepack.run.committed.units.on", "Committed units that run in the latest interval.");

    PrometheusMetrics(RunIndex runs, StreamClients streams) {
        this.runs = runs;
        Gauge.builder("linepack.console.clients", streams::clients)
                .description("Open event streams.")
                .register(registry);
        FunctionCounter.builder("linepack.console.clients.dropped", streams, s -> (double) s.dropped())
                .description("Event streams that ended while their client was not reading.")
                .register(registry);
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new UptimeMetrics())
                .forEach(jvm -> jvm.bindTo(registry));
    }

    void refused(int status) {
        registry.counter("linepack.console.refusals", "status", Integer.toString(status))
                .increment();
    }

    void scrape(RoutingContext exchange) {
        List<RunStatus> all = runs.newestFirst();
        set(
                byState,
                Stream.of(RunStatus.State.values())
                        .map(state -> row(
                                "state",
                                state.label(),
                                all.stream().filter(run -> run.state() == state).count())));
        set(alarms, Stream.of(AlarmKind.values()).map(kind -> row("kind", kind.label(), announced(all, kind))));
        setForRunsUnderWay(intervals, all, RunStatus.Latest::intervalsDone);
        setForRunsUnderWay(shed, all, RunStatus.Latest::shedMw);
        setForRunsUnderWay(pressure, all, RunStatus.Latest::lowestBar);
        setForRunsUnderWay(battery, all, RunStatus.Latest::batteryMw);
        setForRunsUnderWay(stored, all, RunStatus.Latest::storedMwh);
        setForRunsUnderWay(tanks, all, RunStatus.Latest::tankMwh);
        setForRunsUnderWay(committedOn, all, RunStatus.Latest::committedOn);
        PageRoutes.send(exchange, "text/plain; version=0.0.4", Buffer.buffer(registry.scrape()));
    }

    @Override
    public void close() {
        registry.close();
    }

    private MultiGauge gauge(String name, String description) {
        return MultiGauge.builder(name).description(description).register(registry);
    }

    private static long announced(List<RunStatus> all, AlarmKind kind) {
        return all.stream()
                .flatMap(run -> run.alarms().stream())
                .filter(alarm -> Alarms.isAnnounced(alarm) && alarm.getKind().equals(kind.label()))
                .count();
    }

    private static void setForRunsUnderWay(
            MultiGauge gauge, List<RunStatus> all, ToDoubleFunction<RunStatus.Latest> figure) {
        set(
                gauge,
                all.stream()
                        .filter(run -> !run.isOver() && Double.isFinite(figure.applyAsDouble(run.latest())))
                        .map(run -> row("run", run.id(), figure.applyAsDouble(run.latest()))));
    }

    private static MultiGauge.Row<?> row(String label, String value, Number figure) {
        return MultiGauge.Row.of(Tags.of(label, value), figure);
    }

    private static void set(MultiGauge gauge, Stream<MultiGauge.Row<?>> rows) {
        gauge.register(rows.toList(), true);
    }
}

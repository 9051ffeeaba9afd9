package org.linepack.kafka.transport;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.service.GridOperator;
import org.linepack.dayahead.service.PipelineOperator;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.RunOptions;
import org.linepack.events.Operator;
import org.linepack.model.Case;
import org.linepack.model.InitialState;
import org.linepack.model.InputException;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.plan.Plan;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;

/** Plans one operator's half of a day, with the other operator's planner across a broker. */
public final class OperatorPlanner {
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmm'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Case day;
    private final String run;

    /**
     * Prepares to plan a day.
     *
     * @param day from {@link #gridOf} or {@link #pipelineOf}
     * @param runId by which the two planners find each other; if empty, they do so by the day's first instant
     */
    public OperatorPlanner(Case day, Optional<String> runId) {
        this.day = day;
        run = RunOptions.checkedId(
                runId.orElseGet(() -> "day-" + START.format(day.horizon().start())));
    }

    /** A case without its pipeline, if it has one. */
    public static Case gridOf(Case day) {
        if (day.power().units().stream().noneMatch(Unit::isGasFired)) {
            throw new InputException(day.name(), "the power-planner needs a grid with a unit that has a fuelKgPerMwh");
        }
        InitialState known = day.initial();
        InitialState initial = new InitialState(
                Map.of(),
                known.unitMw(),
                Optional.empty(),
                Map.of(),
                known.hoursOn(),
                known.storedMwh(),
                known.tankMwh(),
                known.carried());
        return with(day, day.power(), GasNetwork.EMPTY.withContracts(day.gas().contracts()), initial);
    }

    /** A case without its grid, if it has one. */
    public static Case pipelineOf(Case day) {
        if (day.gas().offtakes().isEmpty()) {
            throw new InputException(day.name(), "the gas-planner needs a pipeline with a unit under gas.offtakes");
        }
        InitialState initial = new InitialState(
                day.initial().pressureBar(),
                Map.of(),
                day.initial().pipeline(),
                day.initial().supplyKgPerS());
        return with(day, PowerNetwork.EMPTY, day.gas(), initial);
    }

    public Plan planGrid(KafkaTransport transport, PlannerChoice planning, PlanListener listener) {
        try (KafkaWire wire = new KafkaWire(transport.ready(), run, Operator.PIPELINE)) {
            return new GridOperator(day, run, UUID.randomUUID().toString(), wire)
                    .plan(planning.method(), listener, planning.timeLimit());
        }
    }

    public Plan planPipeline(KafkaTransport transport, PlanListener listener) {
        try (KafkaWire wire = new KafkaWire(transport.ready(), run, Operator.GRID)) {
            return new PipelineOperator(day, run, wire).plan(listener);
        }
    }

    private static Case with(Case day, PowerNetwork power, GasNetwork gas, InitialState initial) {
        Signals signals = Signals.of(power, gas);
        return new Case(
                day.name(),
                day.horizon(),
                power,
                gas,
                only(signals, day.forecast()),
                only(signals, day.actual()),
                initial,
                day.settings());
    }

    private static Timeline only(Signals signals, Timeline timeline) {
        Map<Signal, Double> defaults = signals.all().stream()
                .collect(Collectors.toMap(
                        signal -> signal, signal -> timeline.defaults().get(signal)));
        Map<Signal, Series> series = new LinkedHashMap<>(timeline.series());
        series.keySet().retainAll(defaults.keySet());
        return new Timeline(signals.defaults().with(defaults), series);
    }
}

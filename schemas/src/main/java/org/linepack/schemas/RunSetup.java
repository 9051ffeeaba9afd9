package org.linepack.schemas;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.CasePart;
import org.linepack.events.ElementIds;
import org.linepack.events.RunStarted;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.contract.Contract;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Offtake;
import org.linepack.model.gas.Supplier;
import org.linepack.model.plan.Plan;
import org.linepack.model.power.Battery;
import org.linepack.model.power.Bus;
import org.linepack.model.power.Line;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

/** Gathers one run's case and plan from its opening events, which may come in any order and more than once. */
public final class RunSetup {
    /** The topics that the opening events are on. */
    public static final Set<Topic> TOPICS = Set.of(Topic.RUNS, Topic.CASES, Topic.PLANS, Topic.AWARDS);

    private final SortedMap<Integer, CasePart> parts = new TreeMap<>();
    private PlanPieces pieces = new PlanPieces();
    private @Nullable RunStarted started;
    private @Nullable Measurements measurements;
    private @Nullable Plan plan;

    /** The opening topics and some more. */
    public static Set<Topic> topicsAnd(Topic... more) {
        Set<Topic> topics = EnumSet.copyOf(TOPICS);
        topics.addAll(List.of(more));
        return topics;
    }

    /**
     * The events that open a run. They leave out the actual series.
     *
     * @param feedTimeout how long a live feed may be silent; empty if Linepack feeds the run
     */
    public static List<SpecificRecord> events(String run, Case day, Plan plan, Optional<Duration> feedTimeout) {
        Horizon horizon = day.horizon();
        List<SpecificRecord> events = new ArrayList<>();
        events.add(new RunStarted(
                run,
                day.name(),
                horizon.iso(0),
                horizon.zone().getId(),
                horizon.intervals(),
                ids(day),
                feedTimeout.map(timeout -> timeout.toMillis() / 1000.0).orElse(null),
                Instant.now().truncatedTo(ChronoUnit.MILLIS).toString()));
        events.addAll(CaseParts.of(run, day));
        events.addAll(PlanEvents.of(run, horizon, plan));
        return events;
    }

    /** Takes any event of the run, and says whether it was the one that completed the setup. */
    public boolean accept(SpecificRecord event) {
        if (isComplete()) {
            return false;
        }
        keep(event);
        boolean hasCase = parts.values().stream().anyMatch(part -> part.getParts() == parts.size());
        Optional<Plan> whole = started != null && hasCase ? pieces.plan(started.getIntervals()) : Optional.empty();
        if (whole.isEmpty()) {
            return false;
        }
        measurements = CaseParts.read(List.copyOf(parts.values()));
        plan = whole.get();
        parts.clear();
        pieces = new PlanPieces();
        return true;
    }

    public boolean isComplete() {
        return plan != null;
    }

    public Optional<RunStarted> started() {
        return Optional.ofNullable(started);
    }

    /** The case, whose actual series equal its forecast. The setup must be complete. */
    public Case day() {
        return measurements().day();
    }

    /** Whether the run is of this case, whatever its actual series. The setup must be complete. */
    public boolean isOf(Case other) {
        return CaseParts.of("", other).equals(CaseParts.of("", day()));
    }

    /** The setup must be complete. */
    public Plan plan() {
        return Objects.requireNonNull(plan, "the run's setup is not complete");
    }

    /** Reads this run's measurements. The setup must be complete. */
    public Measurements measurements() {
        return Objects.requireNonNull(measurements, "the run's setup is not complete");
    }

    private void keep(SpecificRecord event) {
        if (event instanceof RunStarted start) {
            started = start;
        } else if (event instanceof CasePart part) {
            parts.putIfAbsent(part.getPart(), part);
        } else {
            pieces.accept(event);
        }
    }

    private static ElementIds ids(Case day) {
        return new ElementIds(
                ids(day.power().buses(), Bus::id),
                ids(day.power().lines(), Line::id),
                ids(day.power().units(), Unit::id),
                ids(day.power().renewables(), Renewable::id),
                ids(day.gas().junctions(), Junction::id),
                ids(day.gas().suppliers(), Supplier::id),
                ids(day.gas().demands(), Demand::id),
                ids(day.gas().offtakes(), Offtake::id),
                ids(day.power().batteries(), Battery::id),
                ids(day.gas().contracts(), Contract::id));
    }

    private static <T> List<String> ids(List<T> elements, Function<T, String> id) {
        return elements.stream().map(id).toList();
    }
}

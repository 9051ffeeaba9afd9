package org.linepack.console.web;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.Pacing;
import org.linepack.events.PowerResult;
import org.linepack.events.RunEnded;
import org.linepack.events.RunStarted;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.RunControl;

/** The little that is kept of every run: how it stands, and its alarms. Its events may come twice, and in any order. */
final class RunStatus {
    enum State {
        RUNNING,
        PAUSED,
        FINISHED,
        FAILED,
        STOPPED;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The API's {@code Run}. */
    record View(
            String id,
            String name,
            String startedAt,
            String state,
            String message,
            int intervals,
            int intervalsDone,
            @Nullable Double speed,
            boolean controllable,
            List<Injected> injections,
            List<OrderView> givenOrders) {}

    /** A signal that an operator has scaled. */
    record Injected(String signal, double scale, int fromInterval) {}

    /**
     * The figures of the latest interval.
     *
     * @param lowestBar infinite with no pipeline; the figures after it are NaN with no device of their kind
     */
    record Latest(
            int intervalsDone,
            double shedMw,
            double lowestBar,
            double batteryMw,
            double storedMwh,
            double tankMwh,
            double committedOn) {
        static final Latest NONE =
                new Latest(0, 0, Double.POSITIVE_INFINITY, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        static Latest of(IntervalResult result) {
            PowerResult power = result.getPower();
            List<Double> hoursOn = power.getHoursOn();
            return new Latest(
                    result.getInterval() + 1,
                    power.getShedMw(),
                    Doubles.values(result.getPipeline().getJunctionBar()).min(),
                    sum(power.getBatteryMw()),
                    sum(power.getStoredMwh()),
                    sum(power.getTankMwh()),
                    sum(hoursOn.stream().map(hours -> hours > 0 ? 1.0 : 0.0).toList()));
        }

        private static double sum(List<Double> values) {
            return values.isEmpty() ? Double.NaN : Doubles.values(values).sum();
        }
    }

    private final String id;
    private final RunControl control;
    private final Map<String, AlarmChanged> alarms = new LinkedHashMap<>();
    private final AlarmHistory alarmHistory = new AlarmHistory();
    private final Set<Runnable> watchers = new LinkedHashSet<>();
    private final CompletableFuture<RunStatus> announced = new CompletableFuture<>();
    private RunStarted started = new RunStarted();
    private Optional<Pacing> pacing = Optional.empty();
    private Optional<RunEnded> ended = Optional.empty();
    private Latest latest = Latest.NONE;
    private boolean alarmsClosed;

    RunStatus(String id, RunControl control) {
        this.id = id;
        this.control = control;
    }

    void accept(SpecificRecord event) {
        if (event instanceof RunStarted start) {
            started = start;
            announced.complete(this);
        } else if (event instanceof Pacing paced) {
            pacing = Optional.of(paced);
        } else if (event instanceof RunEnded end) {
            ended = ended.or(() -> Optional.of(end));
        } else if (event instanceof IntervalResult result && result.getInterval() >= latest.intervalsDone()) {
            latest = Latest.of(result);
        } else if (event instanceof AlarmChanged change) {
            alarmHistory.add(change);
            alarms.merge(
                    change.getId(),
                    change,
                    (kept, offered) -> offered.getRevision() > kept.getRevision() ? offered : kept);
        } else if (event instanceof AlarmsClosed) {
            alarmsClosed = true;
        }
        List.copyOf(watchers).forEach(Runnable::run);
    }

    /** Those to be called after each event. */
    Set<Runnable> watchers() {
        return watchers;
    }

    String id() {
        return id;
    }

    /** Completes when its start is known. Until then it is neither listed nor served. */
    CompletableFuture<RunStatus> announced() {
        return announced;
    }

    Instant startedAt() {
        try {
            return OffsetDateTime.parse(started.getStartedAt()).toInstant();
        } catch (DateTimeParseException unknown) {
            return Instant.EPOCH;
        }
    }

    Latest latest() {
        return latest;
    }

    int intervalsDone() {
        return latest.intervalsDone();
    }

    /** The end of a run can overtake its last results, and it has not finished until they are here. */
    State state() {
        return ended.map(end -> switch (end.getOutcome()) {
                    case FINISHED -> intervalsDone() < started.getIntervals() ? State.RUNNING : State.FINISHED;
                    case CANCELLED -> State.STOPPED;
                    case FAILED -> State.FAILED;
                })
                .orElse(pacing.filter(Pacing::getPaused).isPresent() ? State.PAUSED : State.RUNNING);
    }

    boolean isOver() {
        return ended.isPresent();
    }

    boolean isControllable() {
        return !isOver() && control.feeds(id);
    }

    Collection<AlarmChanged> alarms() {
        return alarms.values();
    }

    AlarmHistory alarmHistory() {
        return alarmHistory;
    }

    Optional<AlarmChanged> alarm(String alarmId) {
        return Optional.ofNullable(alarms.get(alarmId));
    }

    /** Whether the alarm service is done with the run. If it failed the run itself, it never says so. */
    boolean alarmsAreClosed() {
        return alarmsClosed || state() == State.FAILED;
    }

    /** The operators' orders that begin in an interval or later. */
    List<Order> ordersFrom(int interval) {
        return pacing.map(Pacing::getOrders).orElse(List.of()).stream()
                .filter(order -> order.getFrom() >= interval)
                .toList();
    }

    View view() {
        List<Injected> injections = pacing.map(Pacing::getInjections).orElse(List.of()).stream()
                .map(made -> new Injected(made.getSignal(), made.getScale(), made.getFromInterval()))
                .toList();
        return new View(
                id,
                started.getName(),
                startedAt().toString(),
                state().label(),
                ended.map(RunEnded::getMessage).orElse(""),
                started.getIntervals(),
                intervalsDone(),
                pacing.map(Pacing::getSpeed).orElse(null),
                isControllable(),
                injections,
                OrderView.of(ordersFrom(intervalsDone())));
    }
}

package org.linepack.realtime.service;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.linepack.events.DeadLetter;
import org.linepack.events.Measurement;
import org.linepack.events.Order;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.realtime.grid.MeasuredInterval;
import org.linepack.schemas.DeadLetters;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.Orders;
import org.linepack.schemas.Topic;

/**
 * One run's measurements, and the rules for them: the first for an interval counts, an early one waits for its turn, a
 * repeat changes nothing, and a missing one is estimated when its time is up.
 */
final class MeasurementInbox {
    private final Horizon horizon;
    private final Measurements measurements;
    private final Orders orders;
    private final NavigableMap<Integer, MeasuredInterval> readings = new TreeMap<>();
    private final Set<String> refused = new HashSet<>();

    /** Why a measurement cannot be used. */
    private static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        Refusal(String cause) {
            super(cause);
        }
    }

    MeasurementInbox(Case day, Measurements measurements) {
        horizon = day.horizon();
        orders = new Orders(day);
        this.measurements = measurements;
    }

    /** Keeps a measurement, or returns why not. The same refusal is given only once. */
    Optional<DeadLetter> offer(Measurement measurement) {
        Map<String, Double> values = new TreeMap<>(measurement.getValues());
        try {
            keep(new MeasuredInterval(intervalOf(measurement), values, false, measurement.getOrders()));
            return Optional.empty();
        } catch (Refusal refusal) {
            String json = EventCodec.json(new Measurement(
                    measurement.getRun(),
                    measurement.getInterval(),
                    measurement.getTime(),
                    values,
                    measurement.getOrders()));
            DeadLetter letter =
                    DeadLetters.of(measurement.getRun(), Topic.FEED, String.valueOf(refusal.getMessage()), json);
            return refused.add(letter.getContent()) ? Optional.of(letter) : Optional.empty();
        }
    }

    boolean has(int interval) {
        return readings.containsKey(interval);
    }

    MeasuredInterval get(int interval) {
        return Objects.requireNonNull(readings.get(interval));
    }

    /** Estimates a missing interval, and with it the rest of its gap if a later measurement is already waiting. */
    void giveUpOn(int interval) {
        int end = Objects.requireNonNullElse(readings.ceilingKey(interval), interval + 1);
        Optional<MeasuredInterval> last = readings.headMap(interval, false).descendingMap().values().stream()
                .filter(reading -> !reading.estimated())
                .findFirst();
        for (int t = interval; t < end; t++) {
            Map<String, Double> values = last.isEmpty()
                    ? Map.of()
                    : measurements.persisted(last.get().interval(), last.get().values(), t);
            readings.put(t, new MeasuredInterval(t, values, true));
        }
    }

    private void keep(MeasuredInterval reading) throws Refusal {
        for (Map.Entry<String, Double> value : reading.values().entrySet()) {
            Optional<String> fault = Measurements.fault(measurements.signals(), value.getKey(), value.getValue());
            if (fault.isPresent()) {
                throw new Refusal(fault.get());
            }
        }
        for (Order order : reading.orders()) {
            Optional<String> fault = orders.faultOfOperator(order);
            if (fault.isPresent() || order.getFrom() != reading.interval()) {
                throw new Refusal(fault.orElse("an order must begin in its measurement's interval"));
            }
        }
        MeasuredInterval first = readings.putIfAbsent(reading.interval(), reading);
        if (first != null && first.estimated()) {
            throw new Refusal("it is late: interval " + reading.interval() + " was already estimated");
        }
        if (first != null && !first.equals(reading)) {
            throw new Refusal("interval " + reading.interval() + " already has a measurement with other values");
        }
    }

    private int intervalOf(Measurement measurement) throws Refusal {
        long interval = measurement.getInterval();
        String time = measurement.getTime();
        if (!time.isEmpty()) {
            long atTime = intervalAt(time);
            if (interval != -1 && interval != atTime) {
                throw new Refusal("its time, " + time + ", is not that of its interval, " + interval);
            }
            interval = atTime;
        } else if (interval == -1) {
            throw new Refusal("it has neither an interval nor a time");
        }
        if (interval < 0 || interval >= horizon.intervals()) {
            int last = horizon.intervals() - 1;
            throw new Refusal("it is outside the run, whose intervals are 0 to " + last + ", from " + horizon.iso(0)
                    + " to " + horizon.iso(last));
        }
        return (int) interval;
    }

    private long intervalAt(String time) throws Refusal {
        try {
            Duration sinceStart =
                    Duration.between(horizon.start(), OffsetDateTime.parse(time).toInstant());
            long interval = sinceStart.toSeconds() / Horizon.INTERVAL_SECONDS;
            if (!sinceStart.equals(Duration.ofSeconds(interval * Horizon.INTERVAL_SECONDS))) {
                throw new Refusal("its time, " + time + ", is not on the run's five-minute grid");
            }
            return interval;
        } catch (DateTimeParseException e) {
            throw new Refusal("its time, " + time + ", is not ISO 8601 with an offset, such as " + horizon.iso(0));
        }
    }
}

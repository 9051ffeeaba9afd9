package org.linepack.engine.transport;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.Injection;
import org.linepack.events.Measurement;
import org.linepack.events.Order;
import org.linepack.events.Recording;
import org.linepack.model.Case;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.linepack.schemas.Measurements;

/**
 * The measurements that a feed has in store for a run.
 *
 * @param day the case, of which only the forecast is read
 * @param values by interval and signal name
 */
public record RecordedFeed(String run, Case day, Signals signals, List<Map<String, Double>> values) {
    public static RecordedFeed of(String run, Case day) {
        return of(run, day, Measurements.ofActual(day));
    }

    public static RecordedFeed of(String run, Case day, List<Map<String, Double>> values) {
        return new RecordedFeed(run, day, Signals.of(day.power(), day.gas()), values);
    }

    /** These as events, from which another process can take up the feed. */
    public List<SpecificRecord> events() {
        return IntStream.range(0, values.size())
                .<SpecificRecord>mapToObj(t -> new Recording(run, t, values.get(t)))
                .toList();
    }

    /** An injection cannot take a value below zero, unless it was there already. Of the orders, it takes those that begin then. */
    public Measurement measurement(int interval, List<Injection> injections, List<Order> orders) {
        Map<String, Double> measured = new TreeMap<>(values.get(interval));
        for (Injection injection : injections) {
            if (interval >= injection.getFromInterval()) {
                Signal signal = signals.find(injection.getSignal()).orElseThrow();
                double actual = measured.getOrDefault(
                        injection.getSignal(),
                        day.forecast().value(signal, day.horizon().instant(interval)));
                double scaled = injection.getScale() == 0 ? 0 : actual * injection.getScale();
                measured.put(injection.getSignal(), Math.max(scaled + injection.getOffset(), Math.min(0, scaled)));
            }
        }
        return new Measurement(
                run,
                interval,
                day.horizon().iso(interval),
                measured,
                orders.stream().filter(order -> order.getFrom() == interval).toList());
    }
}

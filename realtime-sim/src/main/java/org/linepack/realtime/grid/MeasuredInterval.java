package org.linepack.realtime.grid;

import java.util.List;
import java.util.Map;
import org.linepack.events.Order;

/**
 * What an interval is dispatched on.
 *
 * @param values by signal name; the rest equal the forecast
 * @param estimated whether its measurement never came
 * @param orders the operators', which begin in it
 */
public record MeasuredInterval(int interval, Map<String, Double> values, boolean estimated, List<Order> orders) {
    public MeasuredInterval(int interval, Map<String, Double> values, boolean estimated) {
        this(interval, values, estimated, List.of());
    }
}

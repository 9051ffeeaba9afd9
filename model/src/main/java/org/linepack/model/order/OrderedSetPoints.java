package org.linepack.model.order;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;

/** What orders to its set points make of a pipeline's plan. */
public final class OrderedSetPoints {
    /** A step to the highest pressure would draw a surge that no supplier gives, so a set point moves at 6 bar an hour. */
    private static final double BAR_PER_INTERVAL = 0.5;

    private OrderedSetPoints() {}

    /** The plan with each ordered junction heading for its highest or its lowest pressure. The forecast is by interval. */
    public static GasPlan of(GasPlan plan, OrderBook orders, IntFunction<Conditions> forecast) {
        List<OrderBook.Span> moves = orders.spans().stream()
                .filter(order -> order.kind().movesSetPoint())
                .sorted(Comparator.comparingInt(OrderBook.Span::from))
                .toList();
        if (moves.isEmpty()) {
            return plan;
        }
        double[][] bar = plan.junctionBar().rows().stream().map(Values::toArray).toArray(double[][]::new);
        for (OrderBook.Span move : moves) {
            int j = move.index();
            for (int t = move.from(); t < Math.min(move.until(), bar.length); t++) {
                double beforeBar = t == 0 ? plan.initial().nodeBar().get(j) : bar[t - 1][j];
                bar[t][j] = move.kind() == OrderKind.RAISE_SET_POINT
                        ? Math.max(bar[t][j], Math.min(forecast.apply(t).maxBar(j), beforeBar + BAR_PER_INTERVAL))
                        : Math.min(bar[t][j], Math.max(forecast.apply(t).minBar(j), beforeBar - BAR_PER_INTERVAL));
            }
        }
        return new GasPlan(
                plan.initial(),
                Table.of(bar.length, plan.junctionBar().elements(), (t, j) -> bar[t][j]),
                plan.supplyKgPerS(),
                plan.fuelKgPerS(),
                plan.priceUsdPerKg(),
                plan.linepackKg());
    }
}

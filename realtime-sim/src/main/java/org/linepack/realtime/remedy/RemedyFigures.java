package org.linepack.realtime.remedy;

import java.util.List;
import java.util.stream.IntStream;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.Values;
import org.linepack.model.order.OrderBook.Span;
import org.linepack.realtime.remedy.Future.Row;

/** Reads from the futures with and without some orders what they move and cost. */
final class RemedyFigures {
    private RemedyFigures() {}

    /** Orders work together, so none has a cost of its own. They share the remedy's by what they move, or else equally. */
    static TestedRemedy of(TrialBench bench, List<Order> orders, Future with) {
        Future without = bench.without();
        Values mw =
                Values.of(orders.size(), k -> mw(bench.now().basis().orders().span(orders.get(k)), without, with));
        double costUsd = with.runningUsd() - without.runningUsd();
        List<Order> described = IntStream.range(0, orders.size())
                .mapToObj(k -> Order.newBuilder(orders.get(k))
                        .setMw(mw.get(k))
                        .setCostUsd(costUsd * (mw.sum() > 0 ? mw.get(k) / mw.sum() : 1.0 / orders.size()))
                        .build())
                .toList();
        return new TestedRemedy(
                bench.now().interval(),
                bench.end(),
                described,
                without.shedMwh(),
                with.shedMwh(),
                without.heatCutKg(),
                with.heatCutKg(),
                costUsd);
    }

    private static double mw(Span order, Future without, Future with) {
        return switch (order.kind()) {
            case RAISE_SET_POINT, LOWER_SET_POINT -> 0;
            case SAVE_FUEL -> with.greatestChange(without, Row::unitMw, order.index());
            case CHARGE_BATTERY -> with.greatestChange(without, Row::batteryMw, order.index());
            case START, SWITCH_FUEL -> with.worst(row -> row.unitMw().get(order.index()));
        };
    }
}

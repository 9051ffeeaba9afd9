package org.linepack.realtime.remedy;

import java.util.ArrayList;
import java.util.List;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.Values;
import org.linepack.model.order.OrderBook.Span;
import org.linepack.model.order.OrderKind;
import org.linepack.realtime.remedy.Future.Row;

/** Reads from the futures with and without some orders what each of them moves and costs. */
record RemedyFigures(TrialBench bench, Future with) {
    /** A start or a switch bears its own unit's extra cost. The other orders share the rest by what they move, or else equally. */
    static TestedRemedy of(TrialBench bench, List<Order> orders, Future with) {
        RemedyFigures figures = new RemedyFigures(bench, with);
        Future without = bench.without();
        List<Span> spans =
                orders.stream().map(bench.now().basis().orders()::span).toList();
        Values mw = Values.of(spans.size(), k -> figures.mw(spans.get(k)));
        Values ownUsd = Values.of(
                spans.size(),
                k -> bearsOwnCost(spans, k) ? figures.extraUsd(spans.get(k).index()) : 0);
        Values moved = Values.of(spans.size(), k -> isOfOneUnit(spans.get(k)) ? 0 : mw.get(k));
        Values weights =
                moved.sum() > 0 ? moved : Values.of(spans.size(), k -> isOfOneUnit(spans.get(k)) ? Math.ulp(1.0) : 1);
        double costUsd = with.runningUsd() - without.runningUsd();
        List<Order> described = new ArrayList<>();
        for (int k = 0; k < spans.size(); k++) {
            described.add(Order.newBuilder(orders.get(k))
                    .setMw(mw.get(k))
                    .setCostUsd(ownUsd.get(k) + (costUsd - ownUsd.sum()) * weights.get(k) / weights.sum())
                    .build());
        }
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

    private static boolean isOfOneUnit(Span order) {
        return order.kind() == OrderKind.START || order.kind() == OrderKind.SWITCH_FUEL;
    }

    /** Of a unit that both starts and switches, the first order does. */
    private static boolean bearsOwnCost(List<Span> orders, int k) {
        return isOfOneUnit(orders.get(k))
                && orders.subList(0, k).stream()
                        .noneMatch(other -> isOfOneUnit(other)
                                && other.index() == orders.get(k).index());
    }

    private double mw(Span order) {
        return switch (order.kind()) {
            case RAISE_SET_POINT, LOWER_SET_POINT -> 0;
            case SAVE_FUEL -> with.greatestChange(bench.without(), Row::unitMw, order.index());
            case CHARGE_BATTERY -> with.greatestChange(bench.without(), Row::batteryMw, order.index());
            case START, SWITCH_FUEL -> with.worst(row -> row.unitMw().get(order.index()));
        };
    }

    private double extraUsd(int unit) {
        return with.series(row -> row.cost().unitUsd().get(unit)).sum()
                - bench.without().series(row -> row.cost().unitUsd().get(unit)).sum();
    }
}

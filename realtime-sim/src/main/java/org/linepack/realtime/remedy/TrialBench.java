package org.linepack.realtime.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.model.Horizon;
import org.linepack.model.order.OrderBook;
import org.linepack.realtime.dispatch.Dispatcher;
import org.linepack.realtime.remedy.Future.Row;

/** Tries orders against the shortage that lies ahead of one present. Every trial has the same paths and the same end. */
final class TrialBench {
    /** The wind's error says little of anything later. */
    static final int NEAR_INTERVALS = 6 * Horizon.INTERVALS_PER_HOUR;

    /** Heat ranks above load, so its gas is worth this many times the load that the thriftiest unit could serve with it. */
    private static final double HEAT_WEIGHT = 2;

    private final Present now;
    private final List<ErrorPath> paths;
    private final Future without;
    private final double mwhPerHeatKg;
    private long stepped;

    /**
     * Looks to two hours after the shortage. Over a few hours it has two paths, one standard deviation to either side, since
     * shed grows faster than the wind fails. Over days the wind averages out, and it has the middle path alone.
     *
     * @param notBefore an interval that it must look beyond, even if nothing is short before it
     * @param far whether it may look over days
     */
    TrialBench(Present now, int notBefore, boolean far) {
        this.now = now;
        int most = now.end(far ? EarlyWarning.FAR_INTERVALS : NEAR_INTERVALS);
        paths = (far || now.basis().wind().totalDeviationMw() == 0 ? DoubleStream.of(0) : DoubleStream.of(1, -1))
                .mapToObj(deviations -> new ErrorPath(now, most, deviations))
                .toList();
        List<Row> worst = rows(now.grid().orders(), paths.get(0), most, notBefore);
        List<List<Row>> all = new ArrayList<>(List.of(worst));
        int end = now.interval() + 1 + worst.size();
        paths.stream().skip(1).forEach(path -> all.add(rows(now.grid().orders(), path, end, end)));
        int solved = all.stream().mapToInt(List::size).min().orElseThrow();
        without = new Future(
                now.interval() + 1,
                all.stream().map(rows -> rows.subList(0, solved)).toList());
        mwhPerHeatKg = HEAT_WEIGHT
                / now.day().power().units().stream()
                        .flatMap(unit -> unit.fuel().stream().map(fuel -> fuel.slopeKgPerSPerMw(unit.maxMw()) * 3600))
                        .mapToDouble(kgPerMwh -> kgPerMwh)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    Present now() {
        return now;
    }

    /** Under the orders that stand. */
    Future without() {
        return without;
    }

    int end() {
        return without.first() + without.intervals();
    }

    /** The interval after the last in which anything is short. */
    int endOfShortage() {
        return 1 + without.when(Row::isShort).max().orElse(end() - 1);
    }

    /** Under some more orders; nothing if the pipeline then has no solution. */
    Optional<Future> with(List<Order> orders) {
        OrderBook book = now.basis().orders().booked(now.grid().orders(), orders);
        List<List<Row>> all =
                paths.stream().map(path -> rows(book, path, end(), end())).toList();
        return Optional.of(new Future(without.first(), all))
                .filter(future -> all.stream().allMatch(rows -> rows.size() == without.intervals()));
    }

    /** The shed, and the heat that is cut as if it were load. */
    double lossMwh(Future future) {
        return future.shedMwh() + future.heatCutKg() * mwhPerHeatKg;
    }

    double lossUsd(Future future) {
        return lossMwh(future) * now.day().power().shedCostUsdPerMwh();
    }

    double totalUsd(Future future) {
        return future.runningUsd() + lossUsd(future);
    }

    /** The intervals of all trials so far, which is the measure of their work. */
    long stepped() {
        return stepped;
    }

    private List<Row> rows(OrderBook orders, ErrorPath path, int most, int notBefore) {
        Trial trial = new Trial(now, orders, path);
        List<Row> rows = new ArrayList<>();
        int lastShort = Math.max(now.interval(), notBefore);
        while (true) {
            Optional<IntervalResult> step = trial.step(Math.min(most, lastShort + 1 + Dispatcher.PROJECTED_INTERVALS));
            if (step.isEmpty()) {
                stepped += rows.size();
                return rows;
            }
            int t = step.get().getInterval();
            Row row = Row.of(
                    step.get(),
                    now.basis().measurements().conditions(t, path.measured(t)),
                    trial.runningUsd(step.get()));
            lastShort = row.isShort() ? Math.max(lastShort, t) : lastShort;
            rows.add(row);
        }
    }
}

package org.linepack.console.web;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Quantity;
import org.linepack.schemas.RemedyTrials;

/** Answers in round numbers: any orders end a shed of 12 MW, by the second unit. The app's tests use real trials. */
final class MadeUpTrials implements RemedyTrials {
    /** Of each trial. */
    final List<List<IntervalResult>> pasts = new CopyOnWriteArrayList<>();

    /** A trial waits for it, and throws what it fails with. */
    volatile CompletableFuture<Boolean> safe = CompletableFuture.completedFuture(true);

    @Override
    public Tried tryOut(Case day, Plan plan, List<IntervalResult> past, List<Order> orders) {
        pasts.add(past);
        int end = day.horizon().intervals();
        int ahead = end - past.size();
        List<Order> priced = orders.stream()
                .map(order -> Order.newBuilder(order).setMw(12).setCostUsd(300).build())
                .toList();
        TestedRemedy figures = new TestedRemedy(past.size() - 1, end, priced, (double) ahead, 0.0, 0.0, 0.0, 300.0);
        return new Tried(figures, safe.join(), course(day, ahead, 12), course(day, ahead, 0));
    }

    private static Course course(Case day, int intervals, double shedMw) {
        Values minBar = day.forecastAt(0).all(Quantity.JUNCTION_MIN_BAR);
        Values none = Values.of(intervals, k -> 0);
        return new Course(
                Values.of(intervals, k -> shedMw),
                none,
                none,
                Table.of(intervals, day.power().units().size(), (k, u) -> u == 1 ? 60 - shedMw : 40),
                Table.of(intervals, day.gas().junctions().size(), (k, j) -> minBar.get(j) + 15 - j * shedMw));
    }
}

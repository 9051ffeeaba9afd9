package org.linepack.realtime.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.schemas.Orders;

/**
 * Finds the cheapest orders against a shortage, and the last moment to give them. It adds each group of options that lessens
 * the loss, takes out what costs more than it saves, and then puts the rest off for as long as that loses nothing.
 */
final class RemedyFinder {
    /** A loss smaller than this is worth no order, and no haste. */
    static final double NOTABLE_MWH = 0.05;

    /** Any order moves a deep shortage a little either way, so a smaller share of it is no gain. */
    private static final double LEAST_GAIN_SHARE = 0.01;

    /**
     * Two paths see none of the rare, deep shortages, and nobody sheds firm load for a small saving. So the last remedy left is
     * withheld only if it costs this many times what it saves.
     */
    private static final double MOST_COST_FACTOR = 5;

    /** Two trials that differ by less than this cost the same. */
    static final double NOTABLE_USD = 1;

    /** Groups are split into single orders only while the trials have taken fewer intervals than this. */
    private static final int REFINING_INTERVALS = 2000;

    private final TrialBench bench;
    private List<Order> chosen = List.of();
    private Future best;

    private RemedyFinder(TrialBench bench) {
        this.bench = bench;
        best = bench.without();
    }

    static TestedRemedy find(TrialBench bench, Predicate<Order> allowed) {
        RemedyFinder finder = new RemedyFinder(bench);
        finder.prune(finder.gather(RemedyOptions.of(bench, allowed)));
        finder.putOff();
        double costUsd = finder.best.runningUsd() - bench.without().runningUsd();
        return costUsd <= MOST_COST_FACTOR * (bench.lossUsd(bench.without()) - bench.lossUsd(finder.best))
                ? RemedyFigures.of(bench, finder.chosen, finder.best)
                : RemedyFigures.of(bench, List.of(), bench.without());
    }

    /** Returns the groups that it took. */
    private List<List<Order>> gather(List<List<Order>> options) {
        List<List<Order>> taken = new ArrayList<>();
        double leastGainMwh = Math.max(NOTABLE_MWH / 2, LEAST_GAIN_SHARE * bench.lossMwh(best));
        for (List<Order> group : options) {
            if (bench.lossMwh(best) < NOTABLE_MWH) {
                break;
            }
            List<Order> more = new ArrayList<>(chosen);
            group.stream()
                    .filter(order -> chosen.stream().noneMatch(other -> Orders.replaces(order, other)))
                    .forEach(more::add);
            Optional<Future> better =
                    safe(more).filter(future -> bench.lossMwh(future) < bench.lossMwh(best) - leastGainMwh);
            if (better.isPresent()) {
                chosen = more;
                best = better.get();
                taken.add(group.stream().filter(more::contains).toList());
            }
        }
        return taken;
    }

    /** The last group is kept for now, since it may pay once it is put off. */
    private void prune(List<List<Order>> groups) {
        for (List<Order> group : groups) {
            if (group.size() < chosen.size()) {
                dropIfNeedless(group);
            }
        }
        for (List<Order> group : groups) {
            for (Order order : group) {
                if (group.stream().filter(chosen::contains).count() > 1 && bench.stepped() < REFINING_INTERVALS) {
                    dropIfNeedless(List.of(order));
                }
            }
        }
    }

    private void dropIfNeedless(List<Order> orders) {
        List<Order> fewer =
                chosen.stream().filter(order -> !orders.contains(order)).toList();
        safe(fewer)
                .filter(future -> bench.totalUsd(future) <= bench.totalUsd(best) + NOTABLE_USD)
                .ifPresent(future -> {
                    chosen = fewer;
                    best = future;
                });
    }

    /** By bisection between now and the first loss. Most remedies cannot wait at all, so that is tried first. */
    private void putOff() {
        if (chosen.isEmpty()) {
            return;
        }
        double lossMwh = bench.lossMwh(best) + NOTABLE_MWH;
        double totalUsd = bench.totalUsd(best) + NOTABLE_USD;
        int inTime = bench.without().first();
        int late = 1
                + bench.without()
                        .when(row -> row.shedMw() + row.heatCutKgPerS() > Future.LEAST)
                        .min()
                        .orElse(inTime);
        for (int from = inTime + 1; from < late && from > inTime; from = (inTime + late) / 2) {
            int delayedTo = from;
            List<Order> later = chosen.stream()
                    .map(order -> Orders.moved(order, delayedTo, Math.max(delayedTo + 1, order.getUntil())))
                    .toList();
            Optional<Future> future =
                    safe(later).filter(tried -> bench.lossMwh(tried) <= lossMwh && bench.totalUsd(tried) <= totalUsd);
            if (future.isPresent()) {
                chosen = later;
                best = future.get();
                inTime = from;
            } else {
                late = from;
            }
        }
    }

    private Optional<Future> safe(List<Order> orders) {
        return bench.with(orders).filter(future -> future.isAsSafeAs(bench.without()));
    }
}

package org.linepack.realtime.remedy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.linepack.events.Order;
import org.linepack.model.order.OrderKind;
import org.linepack.model.power.Unit;
import org.linepack.realtime.dispatch.Dispatcher;

/** The orders that may help against a bench's shortage, in groups that are tried together, the usually cheapest first. */
final class RemedyOptions {
    /** Starts and switches are tried one unit at a time, so only the most promising of a large fleet are. */
    private static final int MOST_UNITS = 4;

    private final Present now;
    private final Future without;
    private final int until;
    private final Predicate<Order> allowed;

    private RemedyOptions(TrialBench bench, Predicate<Order> allowed) {
        this.allowed = allowed;
        now = bench.now();
        without = bench.without();
        until = bench.endOfShortage();
    }

    static List<List<Order>> of(TrialBench bench, Predicate<Order> allowed) {
        return new RemedyOptions(bench, allowed).groups();
    }

    private List<List<Order>> groups() {
        List<List<Order>> groups = new ArrayList<>();
        singly(
                groups,
                OrderKind.LOWER_SET_POINT,
                junction -> liftBar(junction) > Future.LEAST,
                junction -> -liftBar(junction));
        // Easing one compressor may leave another to draw its inlet below its limit.
        List<Order> allEased = orders(OrderKind.LOWER_SET_POINT, junction -> liftBar(junction) > Future.LEAST);
        groups.add(allEased.size() > 1 ? allEased : List.of());
        groups.add(orders(OrderKind.RAISE_SET_POINT, junction -> true));
        groups.add(orders(OrderKind.SAVE_FUEL, u -> isCut(u) && !hasTank(u)));
        groups.add(orders(OrderKind.SAVE_FUEL, u -> !isCut(u) && !hasTank(u) && runs(u)));
        singly(groups, OrderKind.START, u -> !isCut(u) && idles(u), this::usdPerMwh);
        groups.add(orders(OrderKind.CHARGE_BATTERY, battery -> true));
        singly(
                groups,
                OrderKind.SWITCH_FUEL,
                u -> isCut(u) || runs(u),
                u -> -without.worst(row -> row.cutKgPerS().get(u)));
        groups.add(orders(OrderKind.SAVE_FUEL, u -> hasTank(u) && (isCut(u) || runs(u))));
        groups.removeIf(List::isEmpty);
        return groups;
    }

    private void singly(List<List<Order>> groups, OrderKind kind, IntPredicate chosen, IntToDoubleFunction rank) {
        orders(kind, chosen).stream()
                .sorted(Comparator.comparingDouble(order ->
                        rank.applyAsDouble(now.basis().orders().span(order).index())))
                .limit(MOST_UNITS)
                .forEach(order -> groups.add(List.of(order)));
    }

    /** For the chosen elements that are not yet under such an order to the end. */
    private List<Order> orders(OrderKind kind, IntPredicate chosen) {
        return now.basis().orders().elements(kind).entrySet().stream()
                .filter(element -> chosen.test(element.getValue()))
                .filter(element -> !(now.grid().orders().stands(kind, element.getValue(), without.first())
                        && now.grid().orders().stands(kind, element.getValue(), until - 1)))
                .map(Map.Entry::getKey)
                .map(id -> new Order(
                        kind.label(), id, without.first(), kind == OrderKind.SWITCH_FUEL ? endOfSwitch() : until))
                .filter(allowed)
                .toList();
    }

    /** Dispatch keeps a unit off gas for as long as a cut lies within two hours, so only a later cut needs the order to last. */
    private int endOfSwitch() {
        int firstShort = without.when(Future.Row::isShort).min().orElse(until);
        return firstShort < now.end(Dispatcher.PROJECTED_INTERVALS) ? Math.min(until, firstShort + 1) : until;
    }

    /** The most by which the compressor that feeds a junction raises the pressure while fuel is cut. */
    private double liftBar(int junction) {
        return now.day().gas().compressors().stream()
                .filter(compressor -> compressor.to() == junction)
                .mapToDouble(compressor -> without.worst(row -> row.cutKgPerS().max() > Future.LEAST
                        ? row.junctionBar().get(junction) - row.junctionBar().get(compressor.from())
                        : 0))
                .max()
                .orElse(0);
    }

    private boolean isCut(int unit) {
        return without.worst(row -> row.cutKgPerS().get(unit)) > Future.LEAST;
    }

    private boolean runs(int unit) {
        return without.worst(row -> row.unitMw().get(unit)) > Future.LEAST;
    }

    private boolean idles(int unit) {
        return now.conditions().unitOn(unit)
                && without.when(row -> row.unitMw().get(unit) <= 0).anyMatch(t -> t < until);
    }

    private boolean hasTank(int unit) {
        return now.day().power().units().get(unit).backupFuel().isPresent();
    }

    /** A unit that burns no gas comes first, whatever it costs. */
    private double usdPerMwh(int index) {
        Unit unit = now.day().power().units().get(index);
        return unit.cost().marginalUsdPerMwh(unit.maxMw())
                + (unit.fuel().isPresent() ? now.day().power().shedCostUsdPerMwh() : 0);
    }
}

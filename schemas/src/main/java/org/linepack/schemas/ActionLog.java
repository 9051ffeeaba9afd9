package org.linepack.schemas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.order.OrderBook;
import org.linepack.model.order.OrderKind;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.Unit;

/** Reads from a replay's results all that was done beside the plan, and why. */
public final class ActionLog {
    private static final String GAS = "gas";

    private final Case day;
    private final List<IntervalResult> results;
    private final OrderBook book;
    private final List<Action> actions = new ArrayList<>();

    private ActionLog(Case day, List<IntervalResult> results) {
        this.day = day;
        this.results = results;
        book = new Orders(day).booked(results);
    }

    /** In order of time. A start or a switch that was ordered stands once, as its order. */
    public static List<Action> of(Case day, Schedule schedule, List<IntervalResult> results) {
        ActionLog log = new ActionLog(day, results);
        for (int t = 0; t < results.size(); t++) {
            results.get(t).getOrders().forEach(log::ordered);
            for (int unit : log.grid(t).getExtraStarts()) {
                log.started(t, unit);
            }
            for (int unit = 0; unit < log.grid(t).getUnitFuel().size(); unit++) {
                log.changedFuel(t, unit);
            }
        }
        ContractResults.renominations(
                        day,
                        schedule,
                        results.stream()
                                .map(result -> result.getPower().getContracts())
                                .toList())
                .forEach(log::renominated);
        log.actions.sort(Comparator.comparingInt(Action::interval));
        return List.copyOf(log.actions);
    }

    private void ordered(Order order) {
        boolean lifts = order.getUntil() == order.getFrom();
        actions.add(new Action(
                order.getFrom(),
                (lifts ? Action.LIFT : "") + order.getAction(),
                order.getElement(),
                lifts || Orders.kindOf(order).movesSetPoint() ? Double.NaN : order.getMw(),
                lifts ? Double.NaN : order.getCostUsd(),
                order.getBecause(),
                lifts ? OptionalInt.empty() : OptionalInt.of(order.getUntil()),
                order.getUser()));
    }

    private void started(int interval, int unit) {
        int noticed = interval;
        while (noticed > 0 && grid(noticed - 1).getUnitStarting().get(unit)) {
            noticed--;
        }
        if (!book.stands(OrderKind.START, unit, noticed)) {
            actions.add(new Action(
                    noticed,
                    OrderKind.START.label(),
                    unit(unit).id(),
                    outputMw(unit, interval, t -> grid(t).getUnitOn().get(unit)).max(),
                    grid(interval).getStartCostUsd().get(unit),
                    "Dispatch needed it beyond the plan, against a shortage or after its outage. It came on at "
                            + day.horizon().clock(interval) + "."));
        }
    }

    private void changedFuel(int interval, int unit) {
        BackupFuel fuel = unit(unit).backupFuel().orElse(null);
        if (fuel == null) {
            return;
        }
        boolean wasOnGas = interval == 0
                ? !day.initial().carried().backupMinutes().containsKey(unit)
                : isOnGas(interval - 1, unit);
        if (wasOnGas && !isOnGas(interval, unit) && !book.stands(OrderKind.SWITCH_FUEL, unit, interval)) {
            Values mw = outputMw(unit, interval, t -> !isOnGas(t, unit));
            actions.add(new Action(
                    interval,
                    OrderKind.SWITCH_FUEL.label(),
                    unit(unit).id(),
                    mw.max(),
                    mw.sum() * Horizon.INTERVAL_HOURS * fuel.extraCostUsdPerMwh(),
                    "It lacked gas, and load would have been shed."));
        } else if (!wasOnGas && isOnGas(interval, unit)) {
            boolean empty = grid(interval).getTankMwh().get(unit) == 0;
            actions.add(new Action(
                    interval,
                    "return to gas",
                    unit(unit).id(),
                    grid(interval).getUnitMw().get(unit),
                    Double.NaN,
                    empty ? "Its tank was empty." : "There was gas for it for the next two hours."));
        }
    }

    private void renominated(ContractResults.Renomination raise) {
        actions.add(new Action(
                raise.interval(),
                "renominate",
                day.gas().contracts().get(raise.contract()).id(),
                Double.NaN,
                Double.NaN,
                String.format(
                        Locale.ROOT,
                        "At the deadline of %s, its units were expected to need %.2f kg/s from %s.",
                        raise.rate().getCycle(),
                        raise.rate().getKgPerS(),
                        day.horizon().clock(raise.flowsFrom()))));
    }

    /** A unit's output from an interval on, for as long as something holds. */
    private Values outputMw(int unit, int from, IntPredicate holds) {
        return Values.of(IntStream.range(from, results.size())
                .takeWhile(holds)
                .mapToDouble(t -> grid(t).getUnitMw().get(unit))
                .toArray());
    }

    private boolean isOnGas(int interval, int unit) {
        return grid(interval).getUnitFuel().get(unit).equals(GAS);
    }

    private Unit unit(int index) {
        return day.power().units().get(index);
    }

    private PowerResult grid(int interval) {
        return results.get(interval).getPower();
    }
}

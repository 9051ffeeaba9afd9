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
import org.linepack.model.power.Unit;

/** Reads from a replay's results all that was done beside the plan, and why. */
public final class ActionLog {
    private static final String GAS = "gas";

    private final Case day;
    private final List<IntervalResult> results;
    private final Orders orders;
    private final OrderBook book;
    private final List<Action> actions = new ArrayList<>();

    private ActionLog(Case day, List<IntervalResult> results) {
        this.day = day;
        this.results = results;
        orders = new Orders(day);
        book = orders.booked(results);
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

    /** An order that came with no test's figures gets those of what it then did. */
    private void ordered(Order order) {
        if (order.getUntil() == order.getFrom()) {
            actions.add(new Action(
                    order.getFrom(),
                    Action.LIFT + order.getAction(),
                    order.getElement(),
                    Double.NaN,
                    Double.NaN,
                    order.getBecause(),
                    OptionalInt.empty(),
                    order.getUser()));
            return;
        }
        OrderBook.Span span = orders.span(order);
        int unit = span.index();
        int[] obeyed = IntStream.range(span.from(), Math.min(span.until(), results.size()))
                .filter(t -> switch (span.kind()) {
                    case START ->
                        grid(t).getUnitOn().get(unit)
                                || grid(t).getUnitStarting().get(unit);
                    case SWITCH_FUEL -> !isOnGas(t, unit);
                    default -> true;
                })
                .toArray();
        boolean tested = order.getMw() != 0 || order.getCostUsd() != 0;
        double mw = tested && !span.kind().movesSetPoint() ? order.getMw() : Double.NaN;
        double costUsd = tested ? order.getCostUsd() : Double.NaN;
        if (!tested && obeyed.length > 0 && span.kind() == OrderKind.SWITCH_FUEL) {
            Values backupMw = outputMw(unit, obeyed[0], t -> !isOnGas(t, unit));
            mw = backupMw.max();
            costUsd = backupUsd(unit, backupMw);
        } else if (!tested && obeyed.length > 0 && span.kind() == OrderKind.START) {
            Values startUsd = Values.of(
                    obeyed.length, k -> grid(obeyed[k]).getStartCostUsd().get(unit));
            mw = Values.of(obeyed.length, k -> grid(obeyed[k]).getUnitMw().get(unit))
                    .max();
            costUsd = startUsd.sum();
        }
        String because = order.getBecause();
        if (obeyed.length == 0 && !because.contains(Action.NOT_CARRIED_OUT)) {
            String reason =
                    span.kind() == OrderKind.START ? "the unit could not come on in time." : "its tank was empty.";
            because = (because + " " + Action.NOT_CARRIED_OUT + reason).strip();
        }
        actions.add(new Action(
                order.getFrom(),
                order.getAction(),
                order.getElement(),
                mw,
                costUsd,
                because,
                OptionalInt.of(order.getUntil()),
                order.getUser()));
    }

    private double backupUsd(int unit, Values mw) {
        return mw.sum()
                * Horizon.INTERVAL_HOURS
                * unit(unit).backupFuel().orElseThrow().extraCostUsdPerMwh();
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
        if (unit(unit).backupFuel().isEmpty()) {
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
                    backupUsd(unit, mw),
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

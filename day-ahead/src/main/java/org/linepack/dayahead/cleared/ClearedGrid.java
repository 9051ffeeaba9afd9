package org.linepack.dayahead.cleared;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.dayahead.certification.ClearedCheck;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.common.MarketPeriods;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.plan.ScheduledMoves;

/** A cleared schedule as the grid's side of a plan, with a note for all that the market does not say. */
final class ClearedGrid {
    private static final double UNKNOWN_PRICE = Double.NaN;

    private final GridDay day;
    private final MarketPeriods periods;
    private final ClearedSchedule cleared;
    private final FarmOutputs farms;
    private final Schedule schedule;

    ClearedGrid(GridDay day, MarketPeriods periods, ClearedSchedule cleared) {
        this.day = day;
        this.periods = periods;
        this.cleared = cleared;
        farms = new FarmOutputs(day, periods, cleared);
        Table unitMw = periods.byInterval(cleared.unitMw());
        Table noFlows = Table.zeros(0, 0);
        Table farmMw = farms.curtailedMw(schedule(unitMw, farms.uncurtailedMw(), noFlows));
        schedule = schedule(unitMw, farmMw, lineMw(schedule(unitMw, farmMw, noFlows)));
    }

    Schedule schedule() {
        return schedule;
    }

    List<PlanNote> notes() {
        PlanNotes notes = new PlanNotes(day.source().horizon());
        spacing(notes);
        unscheduledFarms(notes);
        unscheduledBatteries(notes);
        for (Direction direction : Direction.values()) {
            double requiredMw = day.requiredMw(direction).max();
            if (cleared.awardMw(direction).isEmpty() && requiredMw > 0) {
                notes.ofDay(
                        "no-awards",
                        requiredMw,
                        "MW",
                        PlanNotes.format(
                                "The schedule has no %s awards, so none is tested, and the case's requirement of up to %.1f MW is left out.",
                                direction.label(), requiredMw));
            }
        }
        if (day.frp().deliverable()) {
            notes.ofDay(
                    "awards-as-given", 0, "", "The awards are the market's, so frp.deliverable changes none of them.");
        }
        return notes.all();
    }

    /** It sheds nothing: load that the market leaves unserved is an imbalance, which dispatch makes up if it can. */
    private Schedule schedule(Table unitMw, Table farmMw, Table lineMw) {
        int buses = day.power().buses().size();
        Table batteryMw =
                byInterval(cleared.batteryMw(), day.power().batteries().size());
        List<BatteryDay> batteries = BatteryDay.all(day.source(), batteryMw);
        return new Schedule(
                Values.of(day.units(), u -> day.initialMw(u).orElse(unitMw.get(0, u))),
                unitMw,
                farmMw,
                Table.zeros(day.intervals(), buses),
                lineMw,
                Table.of(day.intervals(), buses, (t, b) -> UNKNOWN_PRICE),
                awards(Direction.UP),
                awards(Direction.DOWN),
                batteryMw,
                Table.of(
                        day.intervals(),
                        batteries.size(),
                        (t, b) -> batteries.get(b).storedMwh(t)),
                day.commitment());
    }

    /** A schedule that leaves the batteries out has no columns for them, and they are zero. */
    private Table byInterval(Table byRow, int columns) {
        Table given = periods.byInterval(byRow);
        return Table.of(day.intervals(), columns, (t, c) -> c < given.elements() ? given.get(t, c) : 0);
    }

    private Table lineMw(Schedule injections) {
        return new Table(IntStream.range(0, day.intervals())
                .mapToObj(t -> day.network(t).balancedFlowsMw(day.devices().injectionMw(injections, t, day.at(t))))
                .toList());
    }

    /** A market that awards more than the case requires has required that much. */
    private FrpAwards awards(Direction direction) {
        Optional<Table> given = cleared.awardMw(direction).map(byRow -> byInterval(byRow, day.awardHolders()));
        Table awardMw = given.orElseGet(() -> Table.zeros(day.intervals(), day.awardHolders()));
        double[] shortfallMw = new double[day.intervals()];
        for (IntervalSpan span : given.isPresent() ? periods.spans() : List.<IntervalSpan>of()) {
            double mw = span.mean(
                    t -> day.requiredMw(direction).get(t) - awardMw.row(t).sum());
            span.intervals().forEach(t -> shortfallMw[t] = mw > ClearedCheck.LEAST_MW ? mw : 0);
        }
        return FrpAwards.ofHolders(
                awardMw,
                day.units(),
                Values.of(day.intervals(), t -> awardMw.row(t).sum() + shortfallMw[t]),
                Values.of(shortfallMw),
                Values.of(day.intervals(), t -> UNKNOWN_PRICE));
    }

    private void spacing(PlanNotes notes) {
        if (periods.intervalsEach() > 1) {
            double minutes = cleared.period().toSeconds() / 60.0;
            notes.ofDay(
                    ScheduledMoves.HELD,
                    minutes,
                    "minutes",
                    PlanNotes.format(
                            "Each output and award is held for its %.0f minutes; ramps, the balance and the lines are judged at that spacing.",
                            minutes));
        }
    }

    private void unscheduledBatteries(PlanNotes notes) {
        int count = day.power().batteries().size() - cleared.batteryMw().elements();
        if (count > 0) {
            notes.ofDay("batteries-idle", count, "", "The schedule leaves out the batteries, so they are idle.");
        }
    }

    private void unscheduledFarms(PlanNotes notes) {
        if (farms.unscheduled().findAny().isEmpty()) {
            return;
        }
        double curtailedMwh = Horizon.INTERVAL_HOURS
                * farms.unscheduled()
                        .mapToDouble(f -> Values.of(
                                        day.intervals(),
                                        t -> day.at(t).availableMw(f)
                                                - schedule.renewableMw().get(t, f))
                                .sum())
                        .sum();
        long count = farms.unscheduled().count();
        notes.ofDay(
                "farms-assumed",
                curtailedMwh,
                "MWh",
                PlanNotes.format(
                        "The schedule leaves out %s, so the forecast is taken, less %,.1f MWh that the balance has no room for.",
                        count == 1
                                ? day.devices().farms().name(farms.unscheduled().sum())
                                : count + " farms",
                        curtailedMwh));
    }
}

package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.order.OrderKind;
import org.linepack.model.series.Conditions;

/**
 * One interval's orders to the committed units. Where the grid would be short, it chooses the
 * cheapest units that help, and orders those that cannot wait. Otherwise it lets go of those that it no longer needs.
 */
final class QuickStarts {
    /** The next quarter of an hour is tested in each interval, and the time after it in steps of that length. */
    private static final int STRIDE_INTERVALS = 3;

    /** A unit is let go only if the grid could do without it at the worst error of this many intervals. */
    private static final int REMEMBERED_INTERVALS = Horizon.INTERVALS_PER_HOUR / 2;

    /**
     * An interval to test.
     *
     * @param acceptedMw the shed that is no shortage
     * @param hours the longest that a shortage may last, which bounds what a start is worth
     * @param forTanks whether only a start on a backup fuel may meet it, the plan having weighed every other
     */
    private record Need(int interval, double marginMw, double acceptedMw, double hours, boolean forTanks) {}

    private final ScheduledDay day;
    private final int now;
    private final Values errorsMw;
    private DispatchState ordered;

    private QuickStarts(Outlook outlook) {
        day = outlook.day;
        now = outlook.now;
        Values before = outlook.state.recentErrorsMw();
        double errorMw = errorMw(outlook);
        errorsMw =
                Values.of(Math.min(REMEMBERED_INTERVALS, before.size() + 1), k -> k == 0 ? errorMw : before.get(k - 1));
        ordered = outlook.state.withRecentErrors(errorsMw);
    }

    /** The state with this interval's orders. */
    static DispatchState after(Outlook outlook) {
        // A unit that has tripped for lack of gas cannot be counted on to come back.
        Outlook wary = outlook.capped(Values.of(
                outlook.capMw.size(), u -> outlook.state.trippedIntervals().get(u) > 1 ? 0 : outlook.capMw.get(u)));
        QuickStarts starts = new QuickStarts(wary);
        if (!starts.order(wary) && !isAsPlanned(wary)) {
            starts.release(wary);
        }
        return starts.ordered;
    }

    /** Returns whether any unit was ordered. */
    private boolean order(Outlook outlook) {
        Outlook intended = outlook;
        boolean any = false;
        for (Need need : needs(outlook)) {
            for (StartOption option : cover(intended, need)) {
                intended = intended.from(option.applyTo(intended.state));
                if (option.urgent()) {
                    ordered = option.applyTo(ordered);
                    any = true;
                }
            }
        }
        return any;
    }

    /** The plan's own shed is a shortage too, but one whose length is known. */
    private List<Need> needs(Outlook outlook) {
        List<Need> needs = new ArrayList<>();
        boolean asPlanned = isAsPlanned(outlook);
        boolean asForecast = outlook.grid.isAsForecast();
        if (asPlanned && outlook.state.tanks().isEmpty()) {
            return needs;
        }
        for (int t : testedIntervals()) {
            double plannedMw = day.plannedShedMw(t);
            double leftHours = (day.intervals() - t) * Horizon.INTERVAL_HOURS;
            if (!asPlanned) {
                needs.add(new Need(t, marginMw(t, errorsMw.get(0)), plannedMw, leftHours, false));
            }
            if (plannedMw > Tolerance.NOTABLE_MW) {
                double plannedMwh = day.plannedShedMwh(t, day.last(t, Dispatcher.PROJECTED_INTERVALS));
                needs.add(new Need(t, 0, 0, Math.min(leftHours, plannedMwh / plannedMw), asForecast));
            }
        }
        return needs;
    }

    /** Each option is first taken to reach the need. One that the lines hold back is corrected, and the choice redone. */
    private List<StartOption> cover(Outlook outlook, Need need) {
        if (options(outlook, need, Double.POSITIVE_INFINITY).isEmpty()) {
            return List.of();
        }
        double needMw = shortMw(outlook, need);
        if (needMw <= Tolerance.NOTABLE_MW) {
            return List.of();
        }
        List<StartOption> options = options(outlook, need, needMw);
        double beyondHelpMw = shortMw(with(outlook, options), need);
        double helpedMw = needMw - beyondHelpMw;
        double leftUsdPerMw = day.power.shedCostUsdPerMwh() * need.hours;
        for (int corrections = 0; helpedMw > Tolerance.NOTABLE_MW; corrections++) {
            List<StartOption> chosen =
                    CheapestCover.of(options, StartOption::mw, StartOption::usd, helpedMw, leftUsdPerMw);
            double shortMw = needMw;
            boolean holds = true;
            List<StartOption> helping = new ArrayList<>();
            for (StartOption option : chosen) {
                helping.add(option);
                double givenMw = shortMw - shortMw(with(outlook, helping), need);
                if (givenMw < Math.min(option.mw(), shortMw - beyondHelpMw) - Tolerance.NOTABLE_MW) {
                    options.set(options.indexOf(option), option.meeting(Math.max(0, givenMw)));
                    holds = false;
                }
                if (givenMw > Tolerance.NOTABLE_MW) {
                    shortMw -= givenMw;
                } else {
                    helping.remove(option);
                }
            }
            if (holds || corrections == options.size()) {
                return helping;
            }
        }
        return List.of();
    }

    private List<StartOption> options(Outlook outlook, Need need, double needMw) {
        Outlook seen = need.forTanks ? outlook.capped(Values.of(outlook.capMw.size(), u -> 0)) : outlook;
        List<StartOption> options = new ArrayList<>();
        day.committed.stream()
                .filter(unit -> !need.forTanks || outlook.state.tanks().containsKey(unit.index))
                .forEach(unit ->
                        StartOption.of(seen, unit, need.interval, needMw).ifPresent(options::add));
        return options;
    }

    /** Lets units go, the dearest first, if the grid is no shorter for as long as they would be away. */
    private void release(Outlook outlook) {
        List<CommittedUnit> held = day.committed.stream()
                .filter(unit -> unit.courseIn(ordered).isHeld() && unit.ranBefore(unit.courseIn(ordered), now))
                .filter(unit -> !ordered.orders().stands(OrderKind.START, unit.index, now))
                .sorted(Comparator.comparingDouble(unit -> -idlingUsdPerMwh(unit)))
                .toList();
        // Where gas has lately been cut, no unit is counted on to rise.
        Outlook with = outlook.capped(Values.of(
                outlook.capMw.size(),
                u -> ordered.gas().scarce().contains(u)
                        ? Math.min(outlook.capMw.get(u), ordered.unitMw().get(u))
                        : outlook.capMw.get(u)));
        Map<Integer, Double> shortWithMw = new HashMap<>();
        for (CommittedUnit unit : held) {
            UnitCourse course = unit.courseIn(ordered);
            int stop = now + unit.intervalsToStop(now, ordered.unitMw().get(unit.index));
            if (stop < unit.earliestStop(course, now)) {
                continue;
            }
            DispatchState released = unit.set(ordered, unit.releasedFrom(course, stop));
            Outlook without = with.from(released);
            int back = stop
                    + unit.intervalsAway()
                    + unit.intervalsToStop(now, unit.limits(now).highMw());
            if (IntStream.of(testedIntervals())
                    .filter(t -> t <= back)
                    .noneMatch(t -> isShorter(without, with, t, shortWithMw))) {
                ordered = released;
            }
        }
    }

    private boolean isShorter(Outlook without, Outlook with, int interval, Map<Integer, Double> shortWithMw) {
        double marginMw = marginMw(interval, errorsMw.max()) + errorsMw.max() - errorsMw.get(0);
        double shortMw = without.shedMw(interval, marginMw);
        return shortMw > Tolerance.NOTABLE_MW
                && shortMw
                        > shortWithMw.computeIfAbsent(interval, t -> with.shedMw(t, marginMw)) + Tolerance.NOTABLE_MW;
    }

    /** Two hours ahead, and wherever a unit that is ordered now would arrive. */
    private int[] testedIntervals() {
        IntStream near = IntStream.rangeClosed(0, Dispatcher.PROJECTED_INTERVALS)
                .filter(k -> k < STRIDE_INTERVALS || k % STRIDE_INTERVALS == 0);
        IntStream arrivals = day.committed.stream()
                .filter(unit -> !unit.courseIn(ordered).isOn(now))
                .mapToInt(unit -> unit.start.noticeIntervals());
        return IntStream.concat(near, arrivals)
                .map(k -> day.last(now, k))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Room for the error to grow by as much again, up to the ramp that the plan holds for that. */
    private double marginMw(int interval, double errorMw) {
        return interval - now > Dispatcher.PROJECTED_INTERVALS
                ? 0
                : Math.max(0, Math.min(errorMw, day.schedule.up().awardedMw(interval)));
    }

    private static double shortMw(Outlook outlook, Need need) {
        return Math.max(0, outlook.shedMw(need.interval, need.marginMw) - need.acceptedMw);
    }

    private double idlingUsdPerMwh(CommittedUnit unit) {
        double mw = Math.max(unit.limits(now).lowMw(), Tolerance.NOTABLE_MW);
        return unit.unit.cost().usdPerHour(mw) / mw + ordered.extraUsdPerMwh(unit.index);
    }

    private static Outlook with(Outlook outlook, List<StartOption> options) {
        DispatchState state = outlook.state;
        for (StartOption option : options) {
            state = option.applyTo(state);
        }
        return outlook.from(state);
    }

    /** The power that the grid lacks against its plan: by load, wind and sun, and by units that cannot give theirs. */
    private static double errorMw(Outlook outlook) {
        ScheduledDay.Interval planned = outlook.day.at(outlook.now);
        Conditions measured = outlook.grid.at(outlook.now);
        double farmsMw = Values.of(
                        outlook.day.slots.farms, f -> planned.forecast().availableMw(f) - measured.availableMw(f))
                .sum();
        double[] maxMw = outlook.reach(outlook.now).maxMw;
        double unitsMw = Values.of(
                        maxMw.length, u -> Math.max(0, planned.unitMw().get(u) - maxMw[u]))
                .sum();
        return Math.max(0, measured.loadMw() - planned.forecast().loadMw() + farmsMw + unitsMw);
    }

    private static boolean isAsPlanned(Outlook outlook) {
        DispatchState state = outlook.state;
        return outlook.grid.isAsForecast()
                && !Double.isFinite(outlook.capMw.min())
                && state.courses().isEmpty()
                && state.allBurnGas()
                && IntStream.range(0, state.storedMwh().size())
                        .allMatch(b -> state.storedMwh().get(b)
                                >= outlook.day.storedMwhBefore(outlook.now, b) - BatteryMoves.ON_PLAN_MWH);
    }
}

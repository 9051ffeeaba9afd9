package org.linepack.dayahead.power;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.Battery;

/**
 * Keeps a convex program from making room in a battery by charging and discharging it at once. Nothing is fixed until a
 * solution's net power overfills the battery. Then the intervals that did both are given a direction. One is turned if a
 * solution must run against it, or stands idle at prices that favour the other, which can only lower the cost. That
 * happens a limited number of times, so a negotiation ends on one convex problem.
 */
final class BatteryDirections {
    /** Less than this is the solver's rounding, and well within the certificate's tolerance. */
    private static final double ROUNDING_MW = 5e-5;

    /** A state that is carried over from the day before may be this far outside the limits. */
    private static final double CARRIED_MWH = 1e-5;

    /** How often directions are turned to lower the cost. */
    private static final int MOST_REVISIONS = 30;

    /** No unit costs this share of the value of lost load, so such a gain is one of shed or of a shortfall. */
    private static final double URGENT_SHARE_OF_SHED_COST = 0.1;

    /** A smaller gain is no reason to turn an idle interval. */
    private static final double TELLING_USD_PER_MWH = 0.01;

    /** The prices of a solution that has ties can promise a gain from either side for ever. */
    private static final int MOST_IDLE_TURNS = 2;

    /**
     * One battery's part of a solution, by interval. Every MW is a size.
     *
     * @param turnUsdPerMwh at the solution's prices, the gain from running against an interval's direction
     * @param noiseMw how far from zero a solve of this accuracy leaves a power that should be zero
     */
    record Solved(
            BatteryDay net,
            Values dischargeMw,
            Values chargeMw,
            Values downAwardMw,
            Values turnUsdPerMwh,
            double noiseMw) {
        boolean doesBoth(int t) {
            return Math.min(dischargeMw.get(t), chargeMw.get(t)) > noiseMw;
        }
    }

    private final GridDay day;
    private final int index;
    private final BitSet fixed = new BitSet();
    private final BitSet discharges = new BitSet();
    private final BitSet easesDischarge = new BitSet();
    private final int[] idleTurns;
    private int marginIntervals;
    private int revisions;
    private boolean strict;

    private BatteryDirections(GridDay day, int index) {
        this.day = day;
        this.index = index;
        idleTurns = new int[day.intervals()];
        Battery battery = day.power().batteries().get(index);
        double mwh = day.source().initialStoredMwh(index);
        if (!(Math.abs(mwh - battery.nearestMwh(mwh)) <= CARRIED_MWH)) {
            throw new PlanningException(PlanNotes.format(
                    "battery %s begins the day with %s MWh, which is not between its minMwh of %s and its capacityMwh of %s",
                    battery.id(), mwh, battery.minMwh(), battery.capacityMwh()));
        }
    }

    static List<BatteryDirections> all(GridDay day) {
        return IntStream.range(0, day.power().batteries().size())
                .mapToObj(b -> new BatteryDirections(day, b))
                .toList();
    }

    /** Whether an interval has the other direction. */
    boolean forbids(int t, boolean discharging) {
        return fixed.get(t) && discharges.get(t) != discharging;
    }

    /** Until this holds, what is forbidden is only very dear, so that a poor guess still leaves a solution to learn from. */
    boolean areStrict() {
        return strict;
    }

    /** Whether a down award is taken to lessen a discharge, which fills the battery faster than charging does. */
    boolean easesDischarge(int t) {
        return easesDischarge.get(t);
    }

    /** Learns from an exact solution, and says whether the program must be solved again. */
    boolean revise(Solved solved) {
        boolean overAwarded = solved.downAwardMw().max() > 0 && intervals().anyMatch(start -> lacksRoom(solved, start));
        if (!overAwarded && intervals().noneMatch(t -> solved.net().overdrawnMw(t) < -ROUNDING_MW)) {
            return turn(solved, false);
        }
        boolean grown = overAwarded && growEasedDischarges(solved.net(), solved.noiseMw());
        return fixWhereBoth(solved)
                || grown
                || turn(solved, true)
                || becomeStrict(solved)
                || (overAwarded && growEasedDischarges(solved.net(), 0));
    }

    private boolean lacksRoom(Solved solved, int start) {
        return solved.net().heldShare(day.windows(), Direction.DOWN, start, solved.downAwardMw()::get) < 1;
    }

    private boolean growEasedDischarges(BatteryDay net, double leastMw) {
        int before = easesDischarge.cardinality();
        intervals().filter(t -> net.givenMw(t) > leastMw).forEach(easesDischarge::set);
        return easesDischarge.cardinality() > before;
    }

    /**
     * Intervals that do both take turns, in the shares that they did each. Neighbouring batteries begin out of step, so
     * that one can take what the other gives. Says whether there were any.
     */
    private boolean fixWhereBoth(Solved solved) {
        BitSet fresh = aroundBoth(solved);
        double owedTurns = 0;
        for (int t : fresh.stream().toArray()) {
            double dischargeMw = solved.dischargeMw().get(t);
            double chargeMw = solved.chargeMw().get(t);
            if (solved.doesBoth(t)) {
                owedTurns += dischargeMw / (dischargeMw + chargeMw);
                discharges.set(t, owedTurns >= (index % 2 == 0 ? 0.25 : 0.75));
                owedTurns -= discharges.get(t) ? 1 : 0;
            } else {
                discharges.set(t, chargeMw <= solved.noiseMw());
            }
        }
        fixed.or(fresh);
        return !fresh.isEmpty();
    }

    /** The free intervals that do both. What is stopped there tends to move next door, so a margin doubles each time. */
    private BitSet aroundBoth(Solved solved) {
        BitSet around = new BitSet();
        intervals()
                .filter(t -> !fixed.get(t) && solved.doesBoth(t))
                .forEach(t -> around.set(
                        Math.max(0, t - marginIntervals), Math.min(day.intervals(), t + marginIntervals + 1)));
        around.andNot(fixed);
        if (!around.isEmpty()) {
            marginIntervals = Math.min(day.intervals(), 2 * marginIntervals + 1);
        }
        return around;
    }

    /** Says whether any direction was turned. One that may be what sheds load has twice the chances. */
    private boolean turn(Solved solved, boolean overfilled) {
        boolean turned = false;
        for (int t : fixed.stream().toArray()) {
            double alongMw = (discharges.get(t) ? 1 : -1)
                    * (solved.dischargeMw().get(t) - solved.chargeMw().get(t));
            double gain = solved.turnUsdPerMwh().get(t);
            int chances =
                    overfilled || gain > URGENT_SHARE_OF_SHED_COST * day.power().shedCostUsdPerMwh() ? 2 : 1;
            boolean idleAtALoss = Math.abs(alongMw) <= solved.noiseMw()
                    && gain > TELLING_USD_PER_MWH
                    && idleTurns[t] < chances * MOST_IDLE_TURNS;
            if ((idleAtALoss || -alongMw > solved.noiseMw()) && revisions < chances * MOST_REVISIONS) {
                discharges.flip(t);
                idleTurns[t] += idleAtALoss ? 1 : 0;
                turned = true;
            }
        }
        revisions += turned ? 1 : 0;
        return turned;
    }

    private boolean becomeStrict(Solved solved) {
        boolean needed = !strict && intervals().anyMatch(solved::doesBoth);
        strict |= needed;
        return needed;
    }

    private IntStream intervals() {
        return IntStream.range(0, day.intervals());
    }
}

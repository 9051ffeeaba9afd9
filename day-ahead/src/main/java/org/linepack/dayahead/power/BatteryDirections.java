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
 * Keeps a convex program from making room in a battery by charging and discharging it at once. Nothing is assumed until
 * a solution's net power overfills the battery. Then the intervals that did both are given a direction, in which they can
 * burn nothing. A solution may still run the other way, or stand idle and show that it would gain by it. The assumption
 * then follows, which can only lower the cost. That happens a limited number of times, so a negotiation ends on one
 * convex problem.
 */
final class BatteryDirections {
    /** Less than this is the solver's rounding, and well within the certificate's tolerance. */
    private static final double ROUNDING_MW = 5e-5;

    /** A state that is carried over from the day before may be this far outside the limits. */
    private static final double CARRIED_MWH = 1e-5;

    /** A smaller share of the battery's power says nothing of its direction. */
    private static final double TELLING_SHARE = 1e-4;

    /** How often the directions follow a solution to lower its cost. */
    private static final int MOST_REVISIONS = 30;

    /** How often they do so in all, while the battery still overflows. */
    private static final int MOST_RESCUES = 60;

    /** A smaller gain is no reason to turn an idle interval. */
    private static final double TELLING_USD_PER_MWH = 0.01;

    /** The prices of a solution that has ties can promise a gain from either side for ever. */
    private static final int MOST_IDLE_TURNS = 2;

    /**
     * One battery's part of a solution, by interval. Every MW is a size.
     *
     * @param turnUsdPerMwh at the solution's prices, the gain from running against the assumed direction, if it were assumed
     */
    record Solved(
            BatteryDay net,
            Values dischargeMw,
            Values chargeMw,
            Values overflowMw,
            Values downAwardMw,
            Values turnUsdPerMwh) {}

    private final GridDay day;
    private final int index;
    private final Battery battery;
    private final BitSet discharges = new BitSet();
    private final BitSet easesDischarge = new BitSet();
    private final BitSet assumed = new BitSet();
    private final int[] idleTurns;
    private int marginIntervals;
    private int revisions;

    private BatteryDirections(GridDay day, int index) {
        this.day = day;
        this.index = index;
        battery = day.power().batteries().get(index);
        idleTurns = new int[day.intervals()];
        double mwh = day.source().initialStoredMwh(index);
        if (!(mwh >= battery.minMwh() - CARRIED_MWH && mwh <= battery.capacityMwh() + CARRIED_MWH)) {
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

    boolean anyIsAssumed() {
        return !assumed.isEmpty();
    }

    boolean isAssumed(int t) {
        return assumed.get(t);
    }

    boolean discharges(int t) {
        return discharges.get(t);
    }

    /** Whether a down award is taken to lessen a discharge, which fills the battery faster than charging does. */
    boolean easesDischarge(int t) {
        return easesDischarge.get(t);
    }

    /**
     * Learns from an exact solution, and says whether the program must be solved again.
     *
     * @throws PlanningException if no directions were found in which the battery does not overflow
     */
    boolean revise(Solved solved) {
        boolean overAwarded = intervals().anyMatch(start -> lacksRoom(solved, start));
        boolean grown = overAwarded && growEasedDischarges(solved.net());
        boolean overfilled = intervals().anyMatch(t -> solved.net().overdrawnMw(t) < -ROUNDING_MW);
        if (solved.overflowMw().max() > ROUNDING_MW) {
            if (!follow(solved, MOST_RESCUES)) {
                throw new PlanningException(UnavoidableSurplus.first(day)
                        .orElse("no dispatch was found that keeps battery " + battery.id()
                                + " from overfilling, unless it"
                                + " charges and discharges at once; check the units' minMw and the lines' limits"));
            }
            return true;
        }
        if (overfilled || (overAwarded && !grown)) {
            return assume(solved) || grown;
        }
        return follow(solved, MOST_REVISIONS) || grown;
    }

    private boolean lacksRoom(Solved solved, int start) {
        return solved.net().heldShare(day.windows(), Direction.DOWN, start, solved.downAwardMw()::get) < 1;
    }

    private boolean growEasedDischarges(BatteryDay net) {
        int before = easesDischarge.cardinality();
        intervals().filter(t -> net.givenMw(t) > 0).forEach(easesDischarge::set);
        return easesDischarge.cardinality() > before;
    }

    /**
     * Intervals that do both take turns, in the shares that they did each. Neighbouring batteries begin out of step, so
     * that one can take what the other gives. Says whether any interval is new.
     */
    private boolean assume(Solved solved) {
        BitSet fresh = burning(solved);
        fresh.andNot(assumed);
        double owedTurns = 0;
        for (int t : fresh.stream().toArray()) {
            double dischargeMw = solved.dischargeMw().get(t);
            double chargeMw = solved.chargeMw().get(t);
            if (tells(Math.min(dischargeMw, chargeMw))) {
                owedTurns += dischargeMw / (dischargeMw + chargeMw);
                discharges.set(t, owedTurns >= (index % 2 == 0 ? 0.25 : 0.75));
                owedTurns -= discharges(t) ? 1 : 0;
            } else {
                discharges.set(t, !tells(chargeMw));
            }
        }
        assumed.or(fresh);
        return !fresh.isEmpty();
    }

    /**
     * The free intervals that burn energy, or all if none stands out. Burning that is stopped tends to move next door, so
     * they have a margin that doubles each time.
     */
    private BitSet burning(Solved solved) {
        BitSet burning = new BitSet();
        intervals()
                .filter(t -> !isAssumed(t)
                        && Math.min(
                                        solved.dischargeMw().get(t),
                                        solved.chargeMw().get(t))
                                > ROUNDING_MW)
                .forEach(t -> burning.set(
                        Math.max(0, t - marginIntervals), Math.min(day.intervals(), t + marginIntervals + 1)));
        if (burning.isEmpty()) {
            burning.set(0, day.intervals());
        }
        marginIntervals = Math.min(day.intervals(), 2 * marginIntervals + 1);
        return burning;
    }

    /** Says whether any direction was turned. */
    private boolean follow(Solved solved, int mostRevisions) {
        if (revisions >= mostRevisions) {
            return false;
        }
        boolean turned = false;
        for (int t : assumed.stream().toArray()) {
            double alongMw = (discharges(t) ? 1 : -1)
                    * (solved.dischargeMw().get(t) - solved.chargeMw().get(t));
            boolean idleAtALoss = !tells(Math.abs(alongMw))
                    && solved.turnUsdPerMwh().get(t) > TELLING_USD_PER_MWH
                    && idleTurns[t] < MOST_IDLE_TURNS;
            if (idleAtALoss || tells(-alongMw)) {
                discharges.flip(t);
                idleTurns[t] += idleAtALoss ? 1 : 0;
                turned = true;
            }
        }
        revisions += turned ? 1 : 0;
        return turned;
    }

    private boolean tells(double mw) {
        return mw > Math.max(ROUNDING_MW, TELLING_SHARE * battery.maxMw());
    }

    private IntStream intervals() {
        return IntStream.range(0, day.intervals());
    }
}

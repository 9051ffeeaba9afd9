package org.linepack.dayahead.certification;

import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Horizon;
import org.linepack.model.device.UnitStart;
import org.linepack.model.plan.Commitment;

/** Finds the starts and stops of a commitment that come before a unit's minimum time off or on is over. */
final class MinimumTimes {

    private MinimumTimes() {}

    /** A run may end with the day, and may end early if the case takes the unit out before it could have been whole. */
    static void check(GridDay day, Commitment commitment, String kind, FindingEpisodes findings) {
        for (int unit : day.power().committedUnits()) {
            UnitStart rules = UnitStart.of(day.power().units().get(unit));
            String id = day.power().units().get(unit).id();
            for (int t = 0; t < commitment.on().intervals(); t++) {
                boolean runs = commitment.isOn(t, unit);
                if (t > 0 && runs == commitment.isOn(t - 1, unit)) {
                    continue;
                }
                double hoursOn = commitment.hoursOnBefore(day.source(), t, unit);
                int early = (runs ? rules.minDownIntervals() : rules.minUpIntervals())
                        - UnitStart.intervalsIn(Math.abs(hoursOn));
                if (early > 0 && runs == (hoursOn < 0) && (runs || staysInService(day, unit, t, early))) {
                    String wording = runs
                            ? "unit %s starts %s before its minimum down time is over"
                            : "unit %s stops %s before its minimum up time is over";
                    findings.add(kind, wording, id, t, early * Horizon.INTERVAL_MINUTES, FindingEpisodes.MINUTES);
                }
            }
        }
    }

    private static boolean staysInService(GridDay day, int unit, int first, int intervals) {
        return IntStream.range(first, day.intervals()).limit(intervals).allMatch(t -> day.isInService(t, unit));
    }
}

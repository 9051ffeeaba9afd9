package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;

/**
 * The commitment in one interval, by unit. All is empty if no unit has a {@code commit} key.
 *
 * @param starting whether the unit is in the notice of a start
 * @param hoursOn by the interval's end; negative if it is off, and zero if it has no {@code commit} key
 * @param extraStarts the units that come on by a start that the plan does not have
 */
public record RunningUnits(
        List<Boolean> on, List<Boolean> starting, Values startCostUsd, Values hoursOn, List<Integer> extraStarts) {

    /** A unit that has been on or off for ever is given a year, which a case file can hold. */
    private static final double LONGEST_HOURS = 365 * 24;

    static RunningUnits of(ScheduledDay day, int interval, DispatchState after, Conditions measured) {
        int units = day.committed.isEmpty() ? 0 : day.slots.units;
        Boolean[] starting = new Boolean[units];
        Arrays.fill(starting, false);
        double[] startCostUsd = new double[units];
        double[] hoursOn = new double[units];
        List<Integer> extraStarts = new ArrayList<>();
        for (CommittedUnit unit : day.committed) {
            UnitCourse course = unit.courseIn(after);
            starting[unit.index] = unit.isStarting(course, interval) && !unit.isOutUnforeseen(interval, measured);
            startCostUsd[unit.index] = unit.startCostUsd(course, interval);
            hoursOn[unit.index] =
                    Math.max(-LONGEST_HOURS, Math.min(LONGEST_HOURS, unit.hoursOnBefore(course, interval + 1)));
            if (unit.isExtraStart(course, interval)) {
                extraStarts.add(unit.index);
            }
        }
        List<Boolean> on = IntStream.range(0, units)
                .mapToObj(u -> measured.unitOn(u) && day.runs(after, interval, u))
                .toList();
        return new RunningUnits(
                on, List.of(starting), Values.of(startCostUsd), Values.of(hoursOn), List.copyOf(extraStarts));
    }
}

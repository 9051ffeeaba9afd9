package org.linepack.dayahead.commitment;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MixedProgram;
import org.linepack.model.Values;
import org.linepack.model.device.DeviceKind;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.MwRange;

/**
 * What a period's means hide: the units that run must span each of its intervals' loads, and the ramp requirement on top,
 * or else the period sheds or falls short by as much.
 */
record PeakRows(
        MixedProgram program, GridDay day, List<GridUnit> units, int index, IntervalSpan period, PeriodNetwork grid) {

    void loadPeaks() {
        for (int island = 0; island < grid.network().islands(); island++) {
            int which = island;
            IntPredicate inIsland = bus -> grid.network().islandOf(bus) == which;
            cover(t -> spareMw(t, inIsland, Direction.UP), grid.shedMw(island));
        }
    }

    void rampPeaks(LinearSum shortfallMw) {
        LinearSum lackMw = grid.shedMw().add(1, shortfallMw);
        cover(
                t -> spareMw(t, bus -> true, Direction.UP)
                        .addConstant(-day.requiredMw(Direction.UP).get(t)),
                lackMw);
    }

    void loadTroughs() {
        for (int island = 0; island < grid.network().islands(); island++) {
            int which = island;
            IntPredicate inIsland = bus -> grid.network().islandOf(bus) == which;
            for (int t : distinctIntervals()) {
                program.atMost(spareMw(t, inIsland, Direction.DOWN), 0, grid.surplus(island));
            }
        }
    }

    /** The mean over the period of what each interval lacks is no more than {@code lackMw}. */
    private void cover(IntFunction<LinearSum> spareMw, LinearSum lackMw) {
        int[] intervals = distinctIntervals();
        if (intervals.length == 1) {
            program.atLeast(spareMw.apply(intervals[0]).add(1, lackMw), 0);
            return;
        }
        LinearSum meanMw = new LinearSum();
        for (int t : intervals) {
            int lack = program.variable(0, Double.POSITIVE_INFINITY);
            program.atLeast(spareMw.apply(t).add(1, lack), 0);
            meanMw.add(1.0 / intervals.length, lack);
        }
        program.atMost(meanMw.add(-1, lackMw), 0);
    }

    /** The most, or the least, that some buses can give beyond their load. */
    private LinearSum spareMw(int t, IntPredicate atBus, Direction direction) {
        LinearSum mw = new LinearSum();
        units.stream()
                .filter(unit -> atBus.test(unit.bus()))
                .forEach(unit -> mw.add(1, unit.limitMw(index, t, direction)));
        for (DeviceKind kind : List.of(day.devices().farms(), day.devices().batteries())) {
            IntFunction<MwRange> ranges = kind.ranges(day.at(t));
            IntStream.range(0, kind.size())
                    .filter(device -> atBus.test(kind.bus(device)))
                    .forEach(device -> mw.addConstant(ranges.apply(device).endMw(direction)));
        }
        Values demandMw = day.demandMw(t);
        return mw.addConstant(-IntStream.range(0, demandMw.size())
                .filter(atBus)
                .mapToDouble(demandMw::get)
                .sum());
    }

    /** One interval stands for a period in which nothing changes. */
    private int[] distinctIntervals() {
        boolean flat = period.intervals().allMatch(t -> isSame(t, period.first()));
        return flat ? new int[] {period.first()} : period.intervals().toArray();
    }

    private boolean isSame(int t, int other) {
        return day.demandMw(t).equals(day.demandMw(other))
                && day.requiredMw(Direction.UP).get(t)
                        == day.requiredMw(Direction.UP).get(other)
                && IntStream.range(0, day.power().renewables().size())
                        .allMatch(farm ->
                                day.at(t).availableMw(farm) == day.at(other).availableMw(farm))
                && IntStream.range(0, day.units())
                        .allMatch(u -> day.ramp(u).limits(t).equals(day.ramp(u).limits(other))
                                && (day.power().units().get(u).commit().isPresent()
                                        || day.ramp(u)
                                                .reachable(t)
                                                .equals(day.ramp(u).reachable(other))));
    }
}

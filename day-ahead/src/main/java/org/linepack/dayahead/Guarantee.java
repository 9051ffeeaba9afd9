package org.linepack.dayahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.deliverability.Windows;
import org.linepack.model.Table;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;

/** What the grid's problem gains when its awards must be deliverable. */
final class Guarantee {
    private final Windows windows;
    private final DeployedLines lines;
    private final double[][] mostDownMw;

    Guarantee(GridDay day, WatchList watched) {
        windows = Windows.of(day.source().horizon(), day.frp());
        lines = new DeployedLines(day, watched, this::fullestWindows);
        mostDownMw = new double[day.intervals()][day.units()];
        Arrays.stream(mostDownMw).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    }

    DeployedLines lines() {
        return lines;
    }

    int holdIntervals() {
        return windows.end(0) + 1;
    }

    double mostMw(Direction direction, int t, int unit) {
        return direction == Direction.DOWN ? mostDownMw[t][unit] : Double.POSITIVE_INFINITY;
    }

    /** For each deployment that covers an interval, the intervals whose awards it holds, unless another holds more. */
    List<int[]> fullestWindows(int t) {
        List<int[]> held = new ArrayList<>();
        int last = -1;
        for (int start = windows.firstStart(t); last < t; start++) {
            last = windows.lastAward(start, t);
            held.add(IntStream.rangeClosed(start, last).toArray());
        }
        return held;
    }

    /** The output to which deploying its awards can take a unit, if its own limits did not stop it. */
    double furthestMw(Schedule schedule, Direction direction, int t, int unit) {
        Table awardMw = direction.awards(schedule).awardMw();
        double mostMw = IntStream.rangeClosed(windows.firstStart(t), t)
                .mapToDouble(start -> windows.summedMw(awardMw, unit, start, t))
                .max()
                .orElseThrow();
        return schedule.unitMw().get(t, unit) + direction.sign() * mostMw;
    }

    /** Limits the down awards that a unit holds in an interval to a share of a schedule's. */
    void limitDown(Schedule schedule, int t, int unit, double share) {
        for (int k = windows.firstStart(t); k <= t; k++) {
            mostDownMw[k][unit] = Math.min(
                    mostDownMw[k][unit], share * schedule.down().awardMw().get(k, unit));
        }
    }
}

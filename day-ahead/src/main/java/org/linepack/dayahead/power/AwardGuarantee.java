package org.linepack.dayahead.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;

/** What the grid's problem gains when its awards must be deliverable. */
public final class AwardGuarantee {
    private final GridDay day;
    private final DeploymentWindows windows;
    private final DeployedLines lines;
    private final double[][] mostDownMw;

    AwardGuarantee(GridDay day, WatchedLines watched) {
        this.day = day;
        windows = day.windows();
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

    /** The furthest output to which any deployment of its awards takes a unit, within its own limits. */
    double furthestMw(Schedule schedule, Direction direction, int t, int unit) {
        return schedule.unitMw().get(t, unit)
                + direction.sign() * movedMw(fullest(schedule, direction, t, unit), t, unit);
    }

    /** Limits a unit's down awards, so that in an interval they move it a share of the way to {@link #furthestMw}. */
    public void limitDown(Schedule schedule, int t, int unit, double share) {
        AwardDeployment fullest = fullest(schedule, Direction.DOWN, t, unit);
        double calledMw = fullest.calledMw(t, unit);
        double kept = calledMw > 0 ? share * movedMw(fullest, t, unit) / calledMw : 0;
        for (int k = windows.firstStart(t); k <= t; k++) {
            mostDownMw[k][unit] = Math.min(
                    mostDownMw[k][unit], kept * schedule.down().awardMw().get(k, unit));
        }
    }

    private AwardDeployment fullest(Schedule schedule, Direction direction, int t, int unit) {
        return IntStream.rangeClosed(windows.firstStart(t), t)
                .mapToObj(start -> AwardDeployment.of(windows, schedule, direction, start))
                .max(Comparator.comparingDouble(deployment -> deployment.calledMw(t, unit)))
                .orElseThrow();
    }

    private double movedMw(AwardDeployment deployment, int t, int unit) {
        return deployment.movedMw(t, unit, 1, MwRange.ofUnit(day.at(t), unit));
    }
}

package org.linepack.model.plan;

import java.util.function.IntFunction;
import org.linepack.model.Table;
import org.linepack.model.power.MwRange;

/**
 * The awards of one direction, deployed from one interval. What is called of a unit stays on top of its moving schedule,
 * as far as its limits allow. Every amount is a size, positive in either direction.
 *
 * @param scheduledMw by interval of the day and unit
 * @param awardMw likewise
 */
public record AwardDeployment(
        DeploymentWindows windows, Table scheduledMw, Table awardMw, Direction direction, int start) {
    /** A plan meets its units' limits only to its solver's tolerance. */
    private static final double AT_LIMIT_MW = 1e-4;

    /** A market's table is rounded, so an output is outside its unit's limits only by more than this. */
    private static final double OUTSIDE_MW = Deliverability.LEAST_MW;

    public static AwardDeployment of(DeploymentWindows windows, Schedule schedule, Direction direction, int start) {
        return new AwardDeployment(
                windows, schedule.unitMw(), direction.awards(schedule).awardMw(), direction, start);
    }

    /** The same for the units and then the batteries, each of which then counts as a unit. */
    public static AwardDeployment ofHolders(
            DeploymentWindows windows, Schedule schedule, Direction direction, int start) {
        return new AwardDeployment(
                windows, schedule.holderMw(), direction.awards(schedule).holderMw(), direction, start);
    }

    /** These awards, deployed from another interval. */
    public AwardDeployment from(int otherStart) {
        return new AwardDeployment(windows, scheduledMw, awardMw, direction, otherStart);
    }

    /** The last interval in which the awards are held. */
    public int end() {
        return windows.end(start);
    }

    /** The sum of the awards that a unit has been called for by an interval, whatever its limits. */
    public double calledMw(int interval, int unit) {
        return windows.calledMw(start, interval, t -> awardMw.get(t, unit));
    }

    /** How far a unit moves from its schedule when a share of its awards is called. */
    public double movedMw(int interval, int unit, double share, MwRange limits) {
        return Math.min(share * calledMw(interval, unit), limits.roomMw(direction, scheduledMw.get(interval, unit)));
    }

    /** How far a unit can be asked to move in an interval. One that is scheduled outside its limits takes no award. */
    public double roomMw(int interval, int unit, MwRange limits) {
        double mw = scheduledMw.get(interval, unit);
        return Math.abs(limits.excessMw(mw)) > OUTSIDE_MW ? 0 : limits.roomMw(direction, mw);
    }

    /**
     * The share of a unit's awards that its own limits let it deliver.
     *
     * <p>In each interval it owes what has been called, but no more than that interval's own award: a unit that a rising
     * schedule or a long deployment takes to its capacity has given all that the plan counts on. A unit that cannot give
     * its schedule holds no award upward.
     *
     * @param limits by interval
     */
    public double shareWithinLimits(int unit, IntFunction<MwRange> limits) {
        double share = 1;
        for (int t = start; t <= end(); t++) {
            MwRange range = limits.apply(t);
            double mw = scheduledMw.get(t, unit);
            if (direction == Direction.UP && mw > range.highMw() + OUTSIDE_MW) {
                return 0;
            }
            double owedMw = Math.min(calledMw(t, unit), awardMw.get(t, unit));
            double roomMw = range.roomMw(direction, mw);
            if (roomMw < owedMw - AT_LIMIT_MW) {
                share = Math.min(share, roomMw / owedMw);
            }
        }
        return share;
    }
}

package org.linepack.model.device;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.Battery;
import org.linepack.model.power.MwRange;

/**
 * One battery under a schedule: what it stores, and the awards that it can hold, for the planner, the certificate and
 * the award test alike. An award moves it as {@link AwardDeployment} moves a unit, and it holds the award if it then runs
 * neither empty nor full before the window ends.
 */
public final class BatteryDay {
    /** A plan meets a battery's limits only to its solver's tolerance. */
    private static final double AT_LIMIT_MWH = 1e-4;

    /** What rounding leaves of a day's sum of energies. */
    private static final double ROUNDING_MWH = 1e-9;

    /** These find an award to a billionth of its range. */
    private static final int BISECTIONS = 30;

    private final Battery battery;
    private final Values scheduledMw;
    private final double[] givenMw;

    /** Before each interval, and after the last. */
    private final double[] storedMwh;

    /** The schedule is by interval, and may ask for more than the battery can give or take. */
    public BatteryDay(Case day, int index, Values scheduledMw) {
        battery = day.power().batteries().get(index);
        this.scheduledMw = scheduledMw;
        givenMw = new double[scheduledMw.size()];
        storedMwh = new double[givenMw.length + 1];
        storedMwh[0] = day.initialStoredMwh(index);
        for (int t = 0; t < givenMw.length; t++) {
            givenMw[t] = MwRange.ofBattery(battery, storedMwh[t], Horizon.INTERVAL_HOURS)
                    .nearestMw(scheduledMw.get(t));
            storedMwh[t + 1] =
                    battery.nearestMwh(battery.storedAfterMwh(storedMwh[t], givenMw[t], Horizon.INTERVAL_HOURS));
        }
    }

    /** Each of a case's batteries, under a table by interval and battery. */
    public static List<BatteryDay> all(Case day, Table scheduledMw) {
        return IntStream.range(0, day.power().batteries().size())
                .mapToObj(b -> new BatteryDay(day, b, scheduledMw.column(b)))
                .toList();
    }

    /** Its schedule, as far as its power and its energy allow. */
    public double givenMw(int interval) {
        return givenMw[interval];
    }

    /** The scheduled discharge that it lacks the energy for; negative for a charge that it lacks the room for. */
    public double overdrawnMw(int interval) {
        return MwRange.ofBattery(battery).nearestMw(scheduledMw.get(interval)) - givenMw[interval];
    }

    /** At an interval's end. */
    public double storedMwh(int interval) {
        return storedMwh[interval + 1];
    }

    /** How much less it ends the schedule with than it began with. */
    public double drawnDownMwh() {
        return storedMwh[0] - storedMwh[givenMw.length];
    }

    /** The largest award that its power leaves room for, whatever it stores. */
    public double roomMw(int interval, Direction direction) {
        return MwRange.ofBattery(battery).roomMw(direction, scheduledMw.get(interval));
    }

    /** The share of its awards, which are by interval, that it has the energy or the room for when called from a start. */
    public double heldShare(DeploymentWindows windows, Direction direction, int start, IntToDoubleFunction awardMw) {
        if (lackingMwh(windows, direction, start, awardMw) <= AT_LIMIT_MWH) {
            return 1;
        }
        return most(0, 1, share -> holds(windows, direction, start, t -> share * awardMw.applyAsDouble(t)));
    }

    /** The furthest, up to {@code mostMw}, that its energy lets it stay from its schedule for a whole window. */
    public double lastingMw(DeploymentWindows windows, Direction direction, int start, double mostMw) {
        return most(0, mostMw, mw -> holds(windows, direction, start, t -> t == start ? mw : 0));
    }

    /** Awards that it holds, each raised in turn towards {@code wantedMw} as far as it still holds them all. */
    public Values raisedMw(DeploymentWindows windows, Direction direction, Values heldMw, Values wantedMw) {
        double[] awardMw = heldMw.toArray();
        for (int t = 0; t < awardMw.length; t++) {
            int raised = t;
            double mostMw = Math.min(wantedMw.get(t), roomMw(t, direction));
            awardMw[t] = most(
                    Math.min(awardMw[t], mostMw),
                    mostMw,
                    mw -> IntStream.rangeClosed(windows.firstCall(raised), raised)
                            .allMatch(start -> holds(windows, direction, start, k -> k == raised ? mw : awardMw[k])));
        }
        return Values.of(awardMw);
    }

    private boolean holds(DeploymentWindows windows, Direction direction, int start, IntToDoubleFunction awardMw) {
        return lackingMwh(windows, direction, start, awardMw) <= ROUNDING_MWH;
    }

    /** How far a deployment would take it below empty, or downward above full. */
    private double lackingMwh(DeploymentWindows windows, Direction direction, int start, IntToDoubleFunction awardMw) {
        MwRange limits = MwRange.ofBattery(battery);
        double mwh = storedMwh[start];
        double lackingMwh = 0;
        for (int t = start; t <= Math.min(windows.end(start), givenMw.length - 1); t++) {
            double mw = limits.nearestMw(scheduledMw.get(t) + direction.sign() * windows.calledMw(start, t, awardMw));
            double afterMwh = battery.storedAfterMwh(mwh, mw, Horizon.INTERVAL_HOURS);
            mwh = battery.nearestMwh(afterMwh);
            lackingMwh += Math.max(0, direction.sign() * (mwh - afterMwh));
        }
        return lackingMwh;
    }

    /** By bisection, the most that passes. The least is taken to, without a test. */
    private static double most(double least, double most, DoublePredicate passes) {
        if (most <= least || passes.test(most)) {
            return most;
        }
        double holds = least;
        for (int i = 1; i <= BISECTIONS; i++) {
            double tried = holds + Math.scalb(most - least, -i);
            holds = passes.test(tried) ? tried : holds;
        }
        return holds;
    }
}

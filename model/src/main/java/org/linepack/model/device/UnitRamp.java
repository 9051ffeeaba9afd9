package org.linepack.model.device;

import java.util.List;
import java.util.OptionalDouble;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;

/**
 * How one unit can move through a forecast day, for the planner, the award test and dispatch alike. Each move follows
 * {@link MwRange#next}. A stop is a start run backwards: the unit ramps to the greater of its minimum and its ramp,
 * and leaves from there.
 */
public final class UnitRamp {
    private final List<Conditions> forecast;
    private final int unit;
    private final MwRange initial;
    private final MwRange[] beforeStop;
    private final MwRange[] reachable;

    /** The forecast is by interval, and {@code initialMw} is the output before the first, if that is known. */
    public UnitRamp(List<Conditions> forecast, int unit, OptionalDouble initialMw) {
        this.forecast = forecast;
        this.unit = unit;
        initial = initialMw.isPresent() ? MwRange.only(initialMw.getAsDouble()) : MwRange.ANY;
        beforeStop = new MwRange[forecast.size()];
        for (int t = beforeStop.length - 1; t >= 0; t--) {
            if (t == beforeStop.length - 1 || !isOn(t)) {
                beforeStop[t] = MwRange.ANY;
            } else if (stopsAfter(t)) {
                beforeStop[t] = MwRange.only(0).next(limits(t), rampMw(t), rampMw(t));
            } else {
                beforeStop[t] = beforeStop[t + 1].widened(rampMw(t + 1), rampMw(t + 1));
            }
        }
        reachable = new MwRange[forecast.size()];
        for (int t = 0; t < reachable.length; t++) {
            reachable[t] = beforeStop[t].within(before(t).next(limits(t), rampMw(t), rampMw(t)));
        }
    }

    public MwRange limits(int interval) {
        return MwRange.ofUnit(forecast.get(interval), unit);
    }

    public double rampMw(int interval) {
        return forecast.get(interval).unitRampMw(unit);
    }

    /** The outputs from which the unit can still ramp to its next stop, whatever its other limits. */
    public MwRange beforeStop(int interval) {
        return beforeStop[interval];
    }

    /** The outputs that a schedule may have. A unit that is too far from its stop to ramp there gets as near as it can. */
    public MwRange reachable(int interval) {
        return reachable[interval];
    }

    /** Whether the unit's own limits move it further in a direction than its ramp allows, wherever it was before. */
    public boolean isForced(int interval, Direction direction) {
        MwRange ramped = before(interval).widened(rampMw(interval), rampMw(interval));
        return direction == Direction.UP
                ? ramped.highMw() < limits(interval).lowMw()
                : ramped.lowMw() > limits(interval).highMw();
    }

    /** Whether the move into an interval is limited to {@link #rampMw} in a direction. */
    public boolean limitsMove(int interval, Direction direction) {
        return isOn(interval)
                && Double.isFinite(rampMw(interval))
                && !before(interval).equals(MwRange.ANY)
                && !isForced(interval, direction);
    }

    /** Whether the unit comes on in an interval, or was measured below its minimum just before the day. */
    public boolean startsIn(int interval) {
        return isOn(interval) && (interval == 0 ? initial.highMw() < limits(0).lowMw() : !isOn(interval - 1));
    }

    public boolean stopsAfter(int interval) {
        return isOn(interval) && interval + 1 < forecast.size() && !isOn(interval + 1);
    }

    /** How much further a unit that goes from {@code beforeMw} to {@code mw} could have gone, but for its capacity. */
    public double leftMw(int interval, Direction direction, double beforeMw, double mw) {
        if (Double.isInfinite(rampMw(interval))) {
            return Double.POSITIVE_INFINITY;
        }
        int sign = direction.sign();
        double toStopMw = sign * (beforeStop[interval].endMw(direction) - mw);
        return Math.max(0, Math.min(toStopMw, rampMw(interval) - sign * (mw - beforeMw)));
    }

    private MwRange before(int interval) {
        return interval == 0 ? initial : reachable[interval - 1];
    }

    private boolean isOn(int interval) {
        return forecast.get(interval).unitOn(unit);
    }
}

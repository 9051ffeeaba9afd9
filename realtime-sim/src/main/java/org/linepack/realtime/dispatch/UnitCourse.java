package org.linepack.realtime.dispatch;

import java.util.BitSet;

/**
 * The intervals of the day in which a committed unit runs: as it happened up to now, and as it is meant to from here.
 * It is immutable.
 */
public final class UnitCourse {
    /** What the searches give for a start or a stop that the day does not have. */
    static final int NEVER = Integer.MAX_VALUE;

    private final BitSet on;
    private final int intervals;
    private final boolean held;

    UnitCourse(BitSet on, int intervals) {
        this((BitSet) on.clone(), intervals, false);
    }

    private UnitCourse(BitSet on, int intervals, boolean held) {
        this.on = on;
        this.intervals = intervals;
        this.held = held;
    }

    boolean isOn(int interval) {
        return on.get(interval);
    }

    /** Whether dispatch has ordered the unit to run until further notice. */
    boolean isHeld() {
        return held;
    }

    /** The first interval from this one on in which the unit runs. */
    int nextOn(int interval) {
        int next = on.nextSetBit(interval);
        return next < 0 ? NEVER : next;
    }

    int nextOff(int interval) {
        int next = on.nextClearBit(interval);
        return next >= intervals ? NEVER : next;
    }

    /** The first interval of the run, or of the time off, that an interval lies in. */
    int since(int interval) {
        return 1 + (isOn(interval) ? on.previousClearBit(interval) : on.previousSetBit(interval));
    }

    /** Whether the run that an interval lies in begins and ends as it does in another course. */
    boolean sharesRun(UnitCourse other, int interval) {
        return isOn(interval) == other.isOn(interval)
                && since(interval) == other.since(interval)
                && nextOff(interval) == other.nextOff(interval);
    }

    /** This course with the unit on or off from one interval until before another. */
    UnitCourse with(int from, int until, boolean running) {
        BitSet changed = (BitSet) on.clone();
        changed.set(Math.min(from, intervals), Math.min(until, intervals), running);
        return new UnitCourse(changed, intervals, held);
    }

    UnitCourse held() {
        return new UnitCourse(on, intervals, true);
    }

    /** This course until before an interval and another from there, with no order to run on. */
    UnitCourse joining(UnitCourse other, int interval) {
        BitSet changed = (BitSet) other.on.clone();
        changed.clear(0, interval);
        changed.or(on.get(0, interval));
        return new UnitCourse(changed, intervals, false);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof UnitCourse that && held == that.held && on.equals(that.on);
    }

    @Override
    public int hashCode() {
        return on.hashCode();
    }

    @Override
    public String toString() {
        return on + (held ? ", held" : "");
    }
}

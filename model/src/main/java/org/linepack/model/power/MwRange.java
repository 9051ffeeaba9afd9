package org.linepack.model.power;

import org.linepack.model.plan.Direction;
import org.linepack.model.series.Conditions;

/** A device's injections or a line's flows, from one to another and both included. */
public record MwRange(double lowMw, double highMw) {
    public static final MwRange ANY = new MwRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** From the unit's minimum to its capacity; only zero if it is off. */
    public static MwRange ofUnit(Conditions conditions, int unit) {
        return new MwRange(conditions.unitMinMw(unit), conditions.unitMaxMw(unit));
    }

    /** From a battery's greatest charge to its greatest discharge, whatever it stores. */
    public static MwRange ofBattery(Battery battery) {
        return new MwRange(-battery.maxMw(), battery.maxMw());
    }

    /** The powers that a battery can hold for some time, from what it stores. */
    public static MwRange ofBattery(Battery battery, double storedMwh, double hours) {
        double chargeMw = Math.max(0, battery.capacityMwh() - storedMwh) / battery.oneWayEfficiency() / hours;
        double dischargeMw = Math.max(0, storedMwh - battery.minMwh()) * battery.oneWayEfficiency() / hours;
        return new MwRange(-chargeMw, dischargeMw).within(ofBattery(battery));
    }

    public static MwRange only(double mw) {
        return new MwRange(mw, mw);
    }

    public double endMw(Direction direction) {
        return direction == Direction.UP ? highMw : lowMw;
    }

    public double nearestMw(double mw) {
        return Math.max(lowMw, Math.min(highMw, mw));
    }

    /** How far a value is above the range (positive) or below it (negative); zero within it. */
    public double excessMw(double mw) {
        return mw - nearestMw(mw);
    }

    /** How far a unit or a flow can move within the range, from the value in it that is nearest to {@code mw}. */
    public double roomMw(Direction direction, double mw) {
        return direction == Direction.UP ? highMw - nearestMw(mw) : nearestMw(mw) - lowMw;
    }

    public MwRange scaled(double share) {
        return new MwRange(share * lowMw, share * highMw);
    }

    public MwRange widened(double downMw, double upMw) {
        return new MwRange(lowMw - downMw, highMw + upMw);
    }

    public MwRange including(double mw) {
        return new MwRange(Math.min(lowMw, mw), Math.max(highMw, mw));
    }

    /** The part of this range that lies within {@code limits}, or else the one output in them that is nearest to it. */
    public MwRange within(MwRange limits) {
        return new MwRange(limits.nearestMw(lowMw), limits.nearestMw(highMw));
    }

    /**
     * The outputs that can be reached from these in one interval. Where the limits are out of the ramp's reach they win,
     * by no more than they must: a unit that starts reaches the greater of its minimum and its ramp, and one that is
     * derated drops to its new capacity.
     */
    public MwRange next(MwRange limits, double fallMw, double riseMw) {
        return widened(fallMw, riseMw).within(limits);
    }
}

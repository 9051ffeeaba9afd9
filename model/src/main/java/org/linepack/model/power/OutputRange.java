package org.linepack.model.power;

import org.linepack.model.plan.Direction;
import org.linepack.model.series.Conditions;

/** The outputs of a unit from one to another, both included. */
public record OutputRange(double lowMw, double highMw) {
    public static final OutputRange ANY = new OutputRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** From the unit's minimum to its capacity; only zero if it is off. */
    public static OutputRange of(Conditions conditions, int unit) {
        return new OutputRange(conditions.unitMinMw(unit), conditions.unitMaxMw(unit));
    }

    public static OutputRange only(double mw) {
        return new OutputRange(mw, mw);
    }

    public double endMw(Direction direction) {
        return direction == Direction.UP ? highMw : lowMw;
    }

    public double nearestMw(double mw) {
        return Math.max(lowMw, Math.min(highMw, mw));
    }

    /** How far a unit can move within the range, from the output in it that is nearest to {@code mw}. */
    public double roomMw(Direction direction, double mw) {
        return direction == Direction.UP ? highMw - nearestMw(mw) : nearestMw(mw) - lowMw;
    }

    public OutputRange widened(double downMw, double upMw) {
        return new OutputRange(lowMw - downMw, highMw + upMw);
    }

    public OutputRange including(double mw) {
        return new OutputRange(Math.min(lowMw, mw), Math.max(highMw, mw));
    }

    /** The part of this range that lies within {@code limits}, or else the one output in them that is nearest to it. */
    public OutputRange within(OutputRange limits) {
        return new OutputRange(limits.nearestMw(lowMw), limits.nearestMw(highMw));
    }

    /**
     * The outputs that can be reached from these in one interval. Where the limits are out of the ramp's reach they win,
     * by no more than they must: a unit that starts reaches the greater of its minimum and its ramp, and one that is
     * derated drops to its new capacity.
     */
    public OutputRange next(OutputRange limits, double fallMw, double riseMw) {
        return widened(fallMw, riseMw).within(limits);
    }
}

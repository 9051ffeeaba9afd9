package org.linepack.dayahead.commitment;

import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.model.power.MwRange;

/**
 * What one unit may give in one period, as means over it. All but the limits are measured from the minimum.
 *
 * @param hours for which its cost counts
 * @param afterStartMw the most if its run begins with the period
 * @param beforeStopMw the most if its run ends with it
 */
record OutputTerms(
        IntervalSpan period,
        double hours,
        MwRange limits,
        double afterStartMw,
        double beforeStopMw,
        Move up,
        Move down) {

    /**
     * One direction.
     *
     * @param rampMw how far it can move from the period before; infinite if that is free
     * @param mostReserveMw the most reserve that it may hold; zero if none is wanted
     * @param rampPerReserveMw the ramp that each MW of reserve uses
     */
    record Move(double rampMw, double mostReserveMw, double rampPerReserveMw) {}

    double roomMw() {
        return limits.highMw() - limits.lowMw();
    }
}

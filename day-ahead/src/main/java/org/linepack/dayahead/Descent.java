package org.linepack.dayahead;

import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * The fastest way down from the measured outputs. If the pipeline cannot fuel even that, no schedule keeps the ramp
 * limits, and the two sides could never agree. In a replay a fuel cut overrides the ramp limit, so it does here too.
 */
final class Descent {
    /** A cut of exactly what is lacking would leave the negotiation no room. This share of the output is added. */
    private static final double ROOM = 0.01;

    /** Far above the price of any fuel, so that only physics refuses the request. It tells nothing of the grid. */
    private static final double WORTH_USD_PER_MWH = 1000;

    private Descent() {}

    /** Asks for firm fuel for the descent, and lowers the start of each unit that cannot have it. */
    static void cutWhatCannotBeFuelled(PowerPlanner power, GasSide gas, PlanListener listener) {
        GridDay day = power.day();
        List<Values> descents = IntStream.range(0, power.offtakes())
                .mapToObj(c -> descentMw(day, power.unitOf(c)))
                .toList();
        if (descents.stream().allMatch(mw -> mw.max() == 0)) {
            return;
        }
        listener.stage("checking the fuel for the start");
        Table mw = Table.of(
                day.intervals(),
                descents.size(),
                (t, c) -> power.unitOf(c) < 0
                        ? 0
                        : Math.max(descents.get(c).get(t), day.at(t).unitMinMw(power.unitOf(c))));
        Table worth = Table.of(day.intervals(), descents.size(), (t, c) -> WORTH_USD_PER_MWH);
        Table offeredMw = gas.confirm(new Request(mw, worth, 0, ROOM, 0)).mw();
        for (int c = 0; c < descents.size(); c++) {
            Values lackingMw = lackingMw(descents.get(c), offeredMw.column(c));
            if (lackingMw.max() > 0) {
                day.cutAtStart(
                        power.unitOf(c),
                        lackingMw.max() + ROOM * descents.get(c).max());
            }
        }
    }

    private static Values lackingMw(Values neededMw, Values offeredMw) {
        return Values.of(neededMw.size(), t -> neededMw.get(t) - offeredMw.get(t));
    }

    /** The least output that the ramp limit allows, for as long as that is above the unit's minimum, and then zero. */
    private static Values descentMw(GridDay day, int unit) {
        double[] descent = new double[day.intervals()];
        double mw = unit < 0 ? 0 : day.initialMw(unit).orElse(0);
        for (int t = 0; t < descent.length && mw > 0 && day.rampApplies(t, unit); t++) {
            mw -= day.at(t).unitRampMw(unit);
            descent[t] = mw > Math.max(0, day.at(t).unitMinMw(unit)) ? mw : 0;
        }
        return Values.of(descent);
    }
}

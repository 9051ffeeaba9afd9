package org.linepack.model.plan;

import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * The grid's side of a plan.
 *
 * @param initialMw each unit's output before interval 0
 * @param renewableMw the power taken from each farm, after curtailment
 * @param shedMw by bus
 * @param priceUsdPerMwh by bus; NaN, like the awards' prices, if the schedule is a market's own
 */
public record Schedule(
        Values initialMw,
        Table unitMw,
        Table renewableMw,
        Table shedMw,
        Table lineMw,
        Table priceUsdPerMwh,
        FrpAwards up,
        FrpAwards down) {

    /** The schedule of a case with no grid. */
    public static Schedule empty(int intervals) {
        Table none = Table.zeros(intervals, 0);
        Values zero = Values.of(intervals, t -> 0);
        FrpAwards noAwards = new FrpAwards(none, zero, zero, zero);
        return new Schedule(Values.EMPTY, none, none, none, none, none, noAwards, noAwards);
    }
}

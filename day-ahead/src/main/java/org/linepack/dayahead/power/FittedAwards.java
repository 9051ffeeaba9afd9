package org.linepack.dayahead.power;

import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.deliverability.AwardFitting;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;

/** A plan's schedule with the awards of {@link AwardFitting}, and the shortfalls and prices that go with them. */
public final class FittedAwards {
    private FittedAwards() {}

    /**
     * Fits both directions.
     *
     * @param plain the schedule without the guarantee, whose prices stand where a shortfall has gone
     * @throws PlanningException if the pipeline collapses under the plan itself
     */
    public static Schedule of(GridDay day, Plan plan, Schedule plain) {
        Schedule schedule = plan.schedule();
        for (Direction direction : Direction.values()) {
            Table awardMw =
                    AwardFitting.fit(day.source(), plan, direction, new AwardLimits(day, direction).roomMw(schedule));
            schedule =
                    direction.with(schedule, priced(day, awardMw, direction.awards(schedule), direction.awards(plain)));
        }
        return schedule;
    }

    private static FrpAwards priced(GridDay day, Table awardMw, FrpAwards before, FrpAwards plain) {
        Values requiredMw = before.requiredMw();
        Values shortfallMw = Values.of(day.intervals(), t -> {
            double mw = requiredMw.get(t) - awardMw.row(t).sum();
            return mw > FrpRows.NO_GAP_MW ? mw : 0;
        });
        Values usdPerMwh = Values.of(day.intervals(), t -> {
            if (Math.abs(shortfallMw.get(t) - before.shortfallMw().get(t)) <= FrpRows.NO_GAP_MW) {
                return before.priceUsdPerMwh().get(t);
            }
            return shortfallMw.get(t) > 0
                    ? GridTotals.shortfallUsdPerMwh(day, shortfallMw.get(t))
                    : plain.priceUsdPerMwh().get(t);
        });
        return FrpAwards.ofHolders(awardMw, day.units(), requiredMw, shortfallMw, usdPerMwh);
    }
}

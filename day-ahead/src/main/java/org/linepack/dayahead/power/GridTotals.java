package org.linepack.dayahead.power;

import java.util.List;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.FrpSettings.ShortfallStep;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;

/** What a schedule adds up to over the day. */
public final class GridTotals {
    private GridTotals() {}

    /** Unit costs, starts, discharges, overruns, shed and shortfall. */
    public static double costUsd(GridDay day, Schedule schedule) {
        Table unitsUsdPerHour = Table.of(
                day.intervals(),
                day.units(),
                (t, u) -> day.at(t).unitOn(u)
                        ? day.power()
                                .units()
                                .get(u)
                                .cost()
                                .usdPerHour(schedule.unitMw().get(t, u))
                        : 0);
        Values shortfallUsdPerHour = Values.of(
                day.intervals(),
                t -> shortfallUsdPerHour(day, schedule.up().shortfallMw().get(t))
                        + shortfallUsdPerHour(day, schedule.down().shortfallMw().get(t)));
        Table batteriesUsdPerHour = Table.of(
                day.intervals(),
                schedule.batteryMw().elements(),
                (t, b) -> Math.max(0, schedule.batteryMw().get(t, b))
                        * day.power().batteries().get(b).costUsdPerMwh());
        double shedUsdPerHour = schedule.shedMw().sum() * day.power().shedCostUsdPerMwh();
        double startsUsd =
                schedule.commitment().map(chosen -> chosen.startCostUsd().sum()).orElse(0.0);
        return (unitsUsdPerHour.sum() + batteriesUsdPerHour.sum() + shortfallUsdPerHour.sum() + shedUsdPerHour)
                        * Horizon.INTERVAL_HOURS
                + startsUsd
                + day.takes(schedule).stream()
                        .mapToDouble(PlannedTakes::overrunUsd)
                        .sum();
    }

    public static PlanSummary.Energy energy(GridDay day, Schedule schedule) {
        Table producedMw = Table.of(
                day.intervals(),
                day.units(),
                (t, u) -> Math.max(0, schedule.unitMw().get(t, u)));
        Table curtailedMw = Table.of(
                day.intervals(),
                day.power().renewables().size(),
                (t, r) -> day.at(t).availableMw(r) - schedule.renewableMw().get(t, r));
        double shortfallMw = schedule.up().shortfallMw().sum()
                + schedule.down().shortfallMw().sum();
        return new PlanSummary.Energy(
                producedMw.sum() * Horizon.INTERVAL_HOURS,
                schedule.shedMw().sum() * Horizon.INTERVAL_HOURS,
                curtailedMw.sum() * Horizon.INTERVAL_HOURS,
                shortfallMw * Horizon.INTERVAL_HOURS);
    }

    /** The price of the step in which a shortfall ends. */
    static double shortfallUsdPerMwh(GridDay day, double shortfallMw) {
        List<ShortfallStep> steps = day.frp().shortfallCost();
        double leftMw = shortfallMw;
        int s = 0;
        while (s < steps.size() - 1 && leftMw > steps.get(s).mw()) {
            leftMw -= steps.get(s++).mw();
        }
        return steps.get(s).usdPerMwh();
    }

    private static double shortfallUsdPerHour(GridDay day, double shortfallMw) {
        List<ShortfallStep> steps = day.frp().shortfallCost();
        double usdPerHour = 0;
        double leftMw = shortfallMw;
        for (int s = 0; s < steps.size(); s++) {
            double mw = s == steps.size() - 1
                    ? leftMw
                    : Math.min(leftMw, steps.get(s).mw());
            usdPerHour += mw * steps.get(s).usdPerMwh();
            leftMw -= mw;
        }
        return usdPerHour;
    }
}

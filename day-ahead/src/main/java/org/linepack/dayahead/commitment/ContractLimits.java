package org.linepack.dayahead.commitment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MixedProgram;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.contract.GasDaySpan;
import org.linepack.model.gas.FuelCurve;

/** A gas contract in the search: its limits on each period's mean burn and on each gas day's. */
record ContractLimits(MixedProgram program, GridDay day, List<GridUnit> units, List<IntervalSpan> periods) {
    void add(ContractDay terms) {
        double usdPerKg = terms.contract().overrunUsdPerKg().orElse(day.fuelCutUsdPerMwh() / leastKgPerMwh(terms));
        Map<GasDaySpan, LinearSum> dailyKg = new LinkedHashMap<>();
        for (int k = 0; k < periods.size(); k++) {
            IntervalSpan period = periods.get(k);
            double mostKgPerS =
                    period.intervals().mapToDouble(terms::plannableKgPerS).min().orElseThrow();
            if (Double.isFinite(mostKgPerS)
                    || period.intervals().anyMatch(t -> Double.isFinite(terms.plannableKg(terms.gasDayOf(t))))) {
                int withinKgPerS = program.variable(0, mostKgPerS);
                int overKgPerS =
                        program.priced(Double.POSITIVE_INFINITY, usdPerKg * period.length() * Horizon.INTERVAL_SECONDS);
                program.atMost(takeKgPerS(terms, k).add(-1, withinKgPerS).add(-1, overKgPerS), 0);
                period.intervals()
                        .forEach(t -> dailyKg.computeIfAbsent(terms.gasDayOf(t), any -> new LinearSum())
                                .add(Horizon.INTERVAL_SECONDS, withinKgPerS));
            }
        }
        dailyKg.forEach((gasDay, kg) -> program.atMost(kg, gasDay.quotaKg()));
    }

    /** Each fuel curve is its chord over the unit's range. */
    private LinearSum takeKgPerS(ContractDay terms, int k) {
        IntervalSpan period = periods.get(k);
        LinearSum take = new LinearSum();
        for (int u : terms.units()) {
            FuelCurve fuel = terms.fuel(u);
            double slope = fuel.slopeKgPerSPerMw(day.power().units().get(u).maxMw() / 2);
            Values inPeriod = Values.of(day.intervals(), t -> t >= period.first() && t < period.end() ? 1 : 0);
            take.add(slope / GridUnit.hours(period), units.get(u).weightedMwh(inPeriod));
            LinearSum on = units.get(u)
                    .run()
                    .map(run -> run.on(period.first()))
                    .orElseGet(
                            () -> LinearSum.constant(period.mean(t -> day.at(t).unitOn(u) ? 1 : 0)));
            take.add(fuel.noLoadKgPerH() / GasDay.SECONDS_PER_HOUR, on);
        }
        return take;
    }

    private static double leastKgPerMwh(ContractDay terms) {
        return terms.units().stream()
                .mapToDouble(u -> terms.fuel(u).kgPerMwh())
                .min()
                .orElse(1);
    }
}

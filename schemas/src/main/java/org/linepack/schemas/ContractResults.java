package org.linepack.schemas;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.events.ContractResult;
import org.linepack.events.Nominated;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.contract.Nomination;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.plan.Schedule;

/** Contracts as events and result files have them. */
public final class ContractResults {
    private ContractResults() {}

    /** By interval and contract, what a schedule nominates and takes; a plan stores none of it. */
    public static List<List<ContractResult>> planned(Case day, Schedule schedule) {
        List<PlannedTakes> all = PlannedTakes.all(day, schedule);
        return IntStream.range(0, day.horizon().intervals())
                .mapToObj(t -> all.stream().map(takes -> planned(takes, t)).toList())
                .toList();
    }

    /** A rate that a replay asked for in an interval, and the interval from which it flows. */
    public record Renomination(int interval, int contract, Nominated rate, int flowsFrom) {}

    /** A rate that stands after an interval and did not before it, or in the plan, was asked for in that interval. */
    public static List<Renomination> renominations(Case day, Schedule schedule, List<List<ContractResult>> intervals) {
        List<List<ContractResult>> planned = planned(day, schedule);
        List<Renomination> raises = new ArrayList<>();
        for (int t = 0; t < intervals.size(); t++) {
            for (int c = 0; c < intervals.get(t).size(); c++) {
                for (Nominated rate : intervals.get(t).get(c).getNominations()) {
                    if (t > 0 && intervals.get(t - 1).get(c).getNominations().contains(rate)) {
                        continue;
                    }
                    int from = day.horizon()
                            .intervalFrom(OffsetDateTime.parse(rate.getFrom()).toInstant());
                    if (t > 0
                            || (from > 0
                                    && from < planned.size()
                                    && rate.getKgPerS()
                                            > planned.get(from).get(c).getNominatedKgPerS())) {
                        raises.add(new Renomination(t, c, rate, from));
                    }
                }
            }
        }
        return raises;
    }

    /** The sum of one figure over some intervals of a contract. */
    public static double sum(
            List<List<ContractResult>> intervals, int contract, ToDoubleFunction<ContractResult> figure) {
        return intervals.stream()
                .mapToDouble(all -> figure.applyAsDouble(all.get(contract)))
                .sum();
    }

    private static ContractResult planned(PlannedTakes takes, int t) {
        ContractDay terms = takes.terms();
        Nomination nominated = terms.nominated(takes.accounts().get(t), t);
        double refusedKgPerS = terms.isHard() ? takes.excessKgPerS(t) : 0;
        double overrunKg = (takes.excessKgPerS(t) - refusedKgPerS) * Horizon.INTERVAL_SECONDS;
        return new ContractResult(
                nominated.cycle(),
                nominated.kgPerS(),
                nominated.kgPerS() * terms.forecastShare(t),
                takes.kgPerS().get(t) - refusedKgPerS,
                refusedKgPerS,
                overrunKg,
                overrunKg * terms.contract().overrunUsdPerKg().orElse(0),
                terms.after(takes.accounts().get(t), t, takes.kgPerS().get(t) - takes.excessKgPerS(t))
                        .takenKg(),
                List.of());
    }
}

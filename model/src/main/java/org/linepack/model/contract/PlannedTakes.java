package org.linepack.model.contract;

import java.util.ArrayList;
import java.util.List;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Schedule;
import org.linepack.model.series.Conditions;

/**
 * A schedule's burn on one contract, and its nominations. They follow from the schedule, so no plan stores them.
 *
 * @param accounts before each interval
 * @param kgPerS by interval, with start fuel
 * @param allowedKgPerS by interval, with no overrun
 */
public record PlannedTakes(ContractDay terms, List<ContractAccount> accounts, Values kgPerS, Values allowedKgPerS) {
    public static List<PlannedTakes> all(Case day, Schedule schedule) {
        return all(day, ContractDay.all(day), schedule);
    }

    /** For some of the case's contracts. */
    public static List<PlannedTakes> all(Case day, List<ContractDay> contracts, Schedule schedule) {
        if (contracts.isEmpty()) {
            return List.of();
        }
        Table mw = schedule.unitMw();
        Table startMw = schedule.commitment()
                .map(chosen -> chosen.startBurnMw(day))
                .orElseGet(() -> Table.zeros(mw.intervals(), mw.elements()));
        Table.Entry firedMw = (t, u) -> Math.max(0, mw.get(t, u)) + startMw.get(t, u);
        Table.Entry nominatedMw = day.settings().frp().deliverable() ? withAwards(day, schedule, firedMw) : firedMw;
        return contracts.stream()
                .map(terms -> of(
                        terms,
                        Values.of(mw.intervals(), t -> terms.burnKgPerS(u -> firedMw.at(t, u))),
                        Values.of(mw.intervals(), t -> terms.burnKgPerS(u -> nominatedMw.at(t, u)))))
                .toList();
    }

    /** What is taken beyond the contract in an interval. */
    public double excessKgPerS(int interval) {
        return ContractDay.excessKgPerS(kgPerS.get(interval), allowedKgPerS.get(interval));
    }

    /** Nothing under a hard limit. */
    public double overrunUsd() {
        return Values.of(kgPerS.size(), this::excessKgPerS).sum()
                * Horizon.INTERVAL_SECONDS
                * terms.contract().overrunUsdPerKg().orElse(0);
    }

    private static PlannedTakes of(ContractDay terms, Values kgPerS, Values needKgPerS) {
        List<ContractAccount> accounts = new ArrayList<>();
        double[] allowedKgPerS = new double[kgPerS.size()];
        ContractAccount account = terms.opened(needKgPerS);
        for (int t = 0; t < kgPerS.size(); t++) {
            accounts.add(account);
            allowedKgPerS[t] = terms.allowedKgPerS(account, t, terms.forecastShare(t));
            account = terms.after(account, t, Math.min(kgPerS.get(t), allowedKgPerS[t]));
        }
        return new PlannedTakes(terms, List.copyOf(accounts), kgPerS, Values.of(allowedKgPerS));
    }

    /** With room for any awards that a running unit could be given, so that fitting them changes no nomination. */
    private static Table.Entry withAwards(Case day, Schedule schedule, Table.Entry firedMw) {
        List<Conditions> running = schedule.committed(day).forecast().over(day.horizon());
        int calls = DeploymentWindows.of(day.horizon(), day.settings().frp()).deployIntervals();
        double requiredMw = schedule.up().requiredMw().max();
        return (t, u) -> {
            double calledMw = calls * Math.min(requiredMw, running.get(t).unitRampMw(u));
            return Math.max(firedMw.at(t, u), Math.min(running.get(t).unitMaxMw(u), firedMw.at(t, u) + calledMw));
        };
    }
}

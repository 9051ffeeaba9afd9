package org.linepack.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.linepack.app.results.PlannedDay;
import org.linepack.model.Horizon;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;

/** A plan in a few plain lines. */
final class PlanText {
    /** Less than this is the solver's rounding. */
    private static final double NO_MW = 1e-3;

    private PlanText() {}

    static List<String> lines(PlannedDay planned) {
        Horizon horizon = planned.day().horizon();
        PlanSummary summary = planned.plan().summary();
        Schedule schedule = planned.plan().schedule();
        List<String> lines = new ArrayList<>(List.of(cost(planned) + verdict(summary)));
        Words.when(horizon, t -> schedule.shedMw().row(t).sum() > NO_MW)
                .ifPresent(when ->
                        lines.add("It sheds " + Words.mwh(summary.energy().shedMwh()) + " " + when + "."));
        Words.when(
                        horizon,
                        t -> schedule.up().shortfallMw().get(t)
                                        + schedule.down().shortfallMw().get(t)
                                > NO_MW)
                .ifPresent(when ->
                        lines.add("It leaves " + Words.mwh(summary.energy().frpShortfallMwh())
                                + " of the ramp requirement unmet, " + when + "."));
        summary.guaranteeCostUsd()
                .ifPresent(usd ->
                        lines.add("Awarding only ramp that can be delivered adds " + Words.usd(usd) + " to its cost."));
        return lines;
    }

    private static String cost(PlannedDay planned) {
        double usd = planned.plan().summary().totalCostUsd();
        String cost = planned.day().horizon().intervals() == 1
                ? Terminal.format("$%,.2f an hour", usd * Horizon.INTERVALS_PER_HOUR)
                : Words.usd(usd);
        return (planned.hindsight() ? "With hindsight, the" : "The") + " plan costs " + cost;
    }

    private static String verdict(PlanSummary summary) {
        String how = " (" + summary.method()
                + (summary.iterations() > 0 ? ", " + Words.count(summary.iterations(), "iteration") : "") + ").";
        if (!summary.converged()) {
            return ", but it DID NOT CONVERGE" + how;
        }
        if (!summary.certified()) {
            return ", but it is NOT CERTIFIED" + how;
        }
        return summary.pipeline().isPresent() ? " and is certified" + how : ".";
    }
}

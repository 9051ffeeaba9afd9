package org.linepack.app.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.engine.results.PlannedDay;
import org.linepack.model.Horizon;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;

/** A plan in a few plain lines. */
public final class PlanText {
    /** Less than this is the solver's rounding. */
    private static final double NO_MW = 1e-3;

    private static final int SHOWN_NOTES = 5;

    /** The kinds of note that have a sentence of their own, for the whole day. */
    private static final List<String> SUMMED_UP = List.of("load-shed", "ramp-shortfall");

    private PlanText() {}

    public static List<String> lines(PlannedDay planned) {
        Horizon horizon = planned.day().horizon();
        PlanSummary summary = planned.plan().summary();
        Schedule schedule = planned.plan().schedule();
        List<String> lines =
                new ArrayList<>(isCleared(summary) ? cleared(planned) : List.of(cost(planned) + verdict(summary)));
        lines.addAll(new DeviceText(planned.day()).planned(schedule));
        CliText.when(horizon, t -> schedule.shedMw().row(t).sum() > NO_MW)
                .ifPresent(when ->
                        lines.add("It sheds " + CliText.mwh(summary.energy().shedMwh()) + " " + when + "."));
        CliText.when(
                        horizon,
                        t -> schedule.up().shortfallMw().get(t)
                                        + schedule.down().shortfallMw().get(t)
                                > NO_MW)
                .ifPresent(when ->
                        lines.add("It leaves " + CliText.mwh(summary.energy().frpShortfallMwh())
                                + " of the ramp requirement unmet, " + when + "."));
        summary.guaranteeCostUsd()
                .ifPresent(usd -> lines.add(
                        "Awarding only ramp that can be delivered adds " + CliText.usd(usd) + " to its cost."));
        lines.addAll(notes(summary.notes().stream()
                .filter(note -> !SUMMED_UP.contains(note.kind()))
                .toList()));
        return lines;
    }

    private static boolean isCleared(PlanSummary summary) {
        return summary.method().equals(ClearedSchedule.METHOD);
    }

    /** Only the pipeline's side of such a plan is certified. What the schedule breaks is in the notes. */
    private static List<String> cleared(PlannedDay planned) {
        PlanSummary summary = planned.plan().summary();
        String verdict = summary.certified() ? "certified." : "NOT CERTIFIED.";
        String cost =
                cost(planned) + (summary.pipeline().isPresent() ? "; the pipeline's plan for it is " + verdict : ".");
        double unservedMwh = summary.energy().shedMwh();
        return unservedMwh > 0
                ? List.of(
                        cost,
                        "It leaves " + CliText.mwh(unservedMwh) + " of load unserved, which that cost counts as shed.")
                : List.of(cost);
    }

    private static String cost(PlannedDay planned) {
        double usd = planned.plan().summary().totalCostUsd();
        String cost = planned.day().horizon().intervals() == 1
                ? CliText.format("$%,.2f an hour", usd * Horizon.INTERVALS_PER_HOUR)
                : CliText.usd(usd);
        return (planned.hindsight() ? "With hindsight, the" : "The")
                + (isCleared(planned.plan().summary()) ? " given schedule" : " plan") + " costs " + cost;
    }

    private static String verdict(PlanSummary summary) {
        String how = " (" + summary.method()
                + (summary.iterations() > 0 ? ", " + CliText.count(summary.iterations(), "iteration") : "") + ").";
        if (!summary.certified()) {
            return ", but it is NOT CERTIFIED" + how;
        }
        if (!summary.converged()) {
            return " and is certified, but it may not be the cheapest: planning stopped before it converged" + how;
        }
        return summary.pipeline().isPresent() ? " and is certified" + how : ".";
    }

    /** A long list is cut short, and shows the first of each kind before the second of any. */
    public static List<String> notes(List<PlanNote> notes) {
        Map<String, Integer> seen = new HashMap<>();
        int[] rankInKind = notes.stream()
                .mapToInt(note -> seen.merge(note.kind(), 1, Integer::sum))
                .toArray();
        List<String> lines = new ArrayList<>(IntStream.range(0, notes.size())
                .boxed()
                .sorted(Comparator.comparingInt(n -> rankInKind[n]))
                .limit(Math.max(SHOWN_NOTES, seen.size()))
                .sorted()
                .map(n -> "Note: " + notes.get(n).text())
                .toList());
        if (lines.size() < notes.size()) {
            lines.add("The plan has " + CliText.count(notes.size() - lines.size(), "more note")
                    + "; see plan.notes in summary.json.");
        }
        return lines;
    }
}

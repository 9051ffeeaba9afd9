package org.linepack.dayahead.commitment;

import java.util.List;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.FuelStops;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.power.Unit;

/** Words what committing against the pipeline changed, and what it gave up. */
final class CommitmentNotes {
    private final GridDay day;
    private final PlanNotes notes;

    CommitmentNotes(GridDay day) {
        this.day = day;
        notes = new PlanNotes(day.source().horizon());
    }

    List<PlanNote> all() {
        return notes.all();
    }

    void changes(Commitment unlimited, Commitment chosen) {
        for (int u : day.power().committedUnits()) {
            Unit unit = day.power().units().get(u);
            for (boolean runs : new boolean[] {true, false}) {
                notes.episodes(
                        runs ? "started-for-fuel" : FuelStops.NOTE_KIND,
                        unit.id(),
                        "MW",
                        t -> chosen.isOn(t, u) == runs && unlimited.isOn(t, u) != runs ? unit.maxMw() : 0,
                        (when, mw) -> PlanNotes.format(
                                "%s %s %s because gas is short or dear; with no limit on gas it would %s.",
                                unit.id(), runs ? "runs" : "is off", when, runs ? "be off" : "run"));
            }
        }
    }

    void roughAgreement(double atStakeUsd) {
        if (atStakeUsd >= 1) {
            notes.ofDay(
                    "agreed-within-gap",
                    atStakeUsd,
                    "$",
                    PlanNotes.format(
                            "The two networks stopped negotiating with about $%,.0f at stake, which is within commitment.gapPercent.",
                            atStakeUsd));
        }
    }

    void unfinished(int rounds, boolean atTimeLimit) {
        notes.ofDay(
                "commitment-unfinished",
                rounds,
                "commitments",
                PlanNotes.format(
                        "Fuel was still scarce %s, after %d %s, so another commitment may be cheaper.",
                        atTimeLimit ? "at the time limit" : "in the last round",
                        rounds,
                        rounds == 1 ? "commitment" : "commitments"));
    }
}

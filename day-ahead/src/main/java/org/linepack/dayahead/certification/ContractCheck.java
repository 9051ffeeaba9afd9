package org.linepack.dayahead.certification;

import java.util.List;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Horizon;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.contract.GasDaySpan;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;

/** Holds a schedule's burn against its gas contracts. */
final class ContractCheck {
    /** The solver's rounding, which is about 0.002 MW of a turbine. */
    private static final double LEAST_KG_PER_S = 1e-4;

    /** A plan within this share of a limit is at it. */
    private static final double AT_LIMIT = 0.999;

    private static final int MOST_EPISODES = 3;
    private static final String UNIT = "kg/s";

    private final List<PlannedTakes> all;
    private final FindingEpisodes notes;
    private final FindingEpisodes breaches;

    ContractCheck(GridDay day, Schedule schedule) {
        notes = new FindingEpisodes(day.source().horizon());
        breaches = new FindingEpisodes(day.source().horizon());
        all = day.takes(schedule);
        for (PlannedTakes takes : all) {
            takes.terms().gasDays().forEach(gasDay -> check(takes, gasDay));
        }
    }

    /** Where it takes more than a hard limit allows. */
    FindingEpisodes breaches() {
        return breaches;
    }

    /** Where a limit binds, and where it pays to pass one. */
    List<PlanNote> notes() {
        return notes.notes(MOST_EPISODES);
    }

    /** Of what a unit fires, the part that it lacks if a hard contract's units share its gas pro rata. */
    double refusedMw(int t, int unit, double firedMw) {
        return all.stream()
                .filter(takes -> takes.terms().isHard()
                        && takes.terms().units().contains(unit)
                        && takes.excessKgPerS(t) > LEAST_KG_PER_S)
                .mapToDouble(takes -> {
                    FuelCurve fuel = takes.terms().fuel(unit);
                    return firedMw
                            - fuel.mwFor(fuel.kgPerS(firedMw)
                                    * takes.allowedKgPerS().get(t)
                                    / takes.kgPerS().get(t));
                })
                .sum();
    }

    private void check(PlannedTakes takes, GasDaySpan gasDay) {
        ContractDay terms = takes.terms();
        String id = terms.contract().id();
        double dayKg = gasDay.intervals().mapToDouble(takes.kgPerS()::get).sum() * Horizon.INTERVAL_SECONDS;
        boolean usedUp = dayKg >= AT_LIMIT * terms.plannableKg(gasDay);
        for (int t = gasDay.first(); t < gasDay.end(); t++) {
            double kgPerS = takes.kgPerS().get(t);
            double excessKgPerS = takes.excessKgPerS(t);
            if (excessKgPerS > LEAST_KG_PER_S && terms.isHard()) {
                breaches.add(
                        "schedule-contract",
                        "the units of contract %s burn %s more than it allows",
                        id,
                        t,
                        excessKgPerS,
                        UNIT);
            } else if (excessKgPerS > LEAST_KG_PER_S) {
                notes.add("contract-overrun", "contract %s is overrun by %s, at its charge", id, t, excessKgPerS, UNIT);
            } else if (usedUp) {
                notes.add(
                        "contract-binds", "the daily limit of contract %s holds its units to %s", id, t, kgPerS, UNIT);
            } else if (kgPerS >= AT_LIMIT * terms.plannableKgPerS(t) - LEAST_KG_PER_S) {
                notes.add("contract-binds", "contract %s holds its units to %s", id, t, kgPerS, UNIT);
            } else if (kgPerS > LEAST_KG_PER_S && terms.forecastShare(t) < 1) {
                double nominatedKgPerS =
                        terms.nominated(takes.accounts().get(t), t).kgPerS();
                notes.add(
                        "contract-curtailed",
                        "contract %s is curtailed, and the plan counts on a nomination of %s",
                        id,
                        t,
                        nominatedKgPerS,
                        UNIT);
            }
        }
        if (gasDay.evenKg() < gasDay.quotaKg() && AT_LIMIT * dayKg > gasDay.evenKg()) {
            notes.add(
                    "contract-drawn-ahead",
                    "contract %s leaves the rest of its gas day %s less than an even share of its limit",
                    id,
                    gasDay.end() - 1,
                    Math.min(dayKg, gasDay.quotaKg()) - gasDay.evenKg(),
                    "kg");
        }
    }
}

package org.linepack.dayahead.commitment;

import static org.linepack.dayahead.common.Tables.like;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.power.GridNotes;
import org.linepack.dayahead.power.GridTotals;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;

/** Chooses a commitment of a case's grid that the five-minute schedule bears out. It may be asked again, on other terms. */
public final class CommitmentSearch {
    /** Each refinement is a whole search. What is left after these is in the plan's notes of shed and shortfall. */
    private static final int MOST_REFINEMENTS = 3;

    /** Less than this is the solvers' rounding. */
    private static final double NO_MW = 1e-2;

    /**
     * A commitment, with the grid's planner for it.
     *
     * @param unlimited its five-minute schedule if gas were no limit
     */
    record Choice(Commitment commitment, PowerPlanner power, Schedule unlimited, List<PlanNote> notes) {
        double scheduleUsd() {
            return GridTotals.costUsd(power.day(), unlimited);
        }
    }

    /** A commitment and its five-minute schedule, both as if gas were no limit. */
    public record Alone(
            Commitment commitment,
            Schedule schedule,
            double scheduleCostUsd,
            PlanSummary.Energy energy,
            List<PlanNote> notes) {}

    private final Case source;
    private final int[] fuelled;
    private final GridDay day;
    private final SearchRunner runner;
    private final Periods periods;
    private final GridSearch search;
    private final List<Choice> tried = new ArrayList<>();

    CommitmentSearch(Case source, int[] fuelled, PlanListener listener, PlanningClock clock) {
        this.source = source;
        this.fuelled = fuelled.clone();
        day = new GridDay(source);
        runner = new SearchRunner(
                source.settings().commitment(), source.power().committedUnits().length, listener, clock);
        periods = new Periods(day);
        search = new GridSearch(day, runner);
    }

    /**
     * Commits a case's units as if gas were no limit.
     *
     * @throws PlanningException with the unit and the rule at fault, if no commitment exists
     */
    public static Alone alone(Case day, PlanListener listener, Duration timeLimit) {
        CommitmentSearch search = new CommitmentSearch(day, new int[0], listener, PlanningClock.start(timeLimit));
        Choice choice = search.choose("committing units", FuelTerms.none(search.day), Optional.empty());
        GridDay committed = choice.power.day();
        Schedule schedule = choice.unlimited;
        return new Alone(
                choice.commitment,
                schedule,
                choice.scheduleUsd(),
                GridTotals.energy(committed, schedule),
                Stream.concat(choice.notes.stream(), GridNotes.of(day.horizon(), schedule).stream())
                        .toList());
    }

    GridDay day() {
        return day;
    }

    SearchRunner runner() {
        return runner;
    }

    /** A commitment that was chosen before comes back with the planner that it had. */
    Choice choose(String stage, FuelTerms fuel, Optional<Table> known) {
        runner.stage(stage);
        Optional<Table> start = known;
        List<Choice> scheduled = new ArrayList<>();
        for (int refinements = 0; ; refinements++) {
            GridSearch.Found found = search.cheapest(periods.all(), fuel, start);
            Commitment commitment =
                    Commitment.of(source, found.on()::get, found.solution().cost(), found.boundUsd());
            boolean mayRefine = refinements < MOST_REFINEMENTS && !runner.isTimeUp();
            Choice choice;
            try {
                choice = scheduled(commitment, runner.notes(commitment, found.stop(), day.intervals()));
            } catch (PlanningException noSchedule) {
                if (!isolateChanges(commitment)) {
                    throw noSchedule;
                }
                start = Optional.of(commitment.on());
                continue;
            }
            scheduled.add(choice);
            if (!mayRefine || !isolateSurprises(found, choice.unlimited)) {
                // The schedules know no limit on gas, so they can judge between searches only where those knew none.
                return known.isPresent()
                        ? choice
                        : Collections.min(scheduled, Comparator.comparingDouble(Choice::scheduleUsd));
            }
            runner.stage("committing again, with the five minutes that fall short");
            start = Optional.of(commitment.on());
        }
    }

    /** Whether another commitment may save more than the gap if fuel had these prices, in place of the known ones. It needs no search. */
    boolean mayGainAt(Table usdPerMwh, FuelTerms known, Choice choice) {
        double allowedUsd = runner.allowedUsd(choice.commitment.costUsd());
        double mostUsdPerHour = like(
                        usdPerMwh,
                        (t, u) ->
                                Math.abs(usdPerMwh.get(t, u) - known.usdPerMwh().get(t, u))
                                        * source.power().units().get(u).maxMw())
                .sum();
        if (mostUsdPerHour * Horizon.INTERVAL_HOURS <= allowedUsd) {
            return false;
        }
        Table on = choice.commitment.on();
        return search.aboveRelaxationUsd(periods.all(), new FuelTerms(usdPerMwh, known.limits()), on)
                        - search.aboveRelaxationUsd(periods.all(), known, on)
                > allowedUsd;
    }

    private Choice scheduled(Commitment commitment, List<PlanNote> notes) {
        Optional<Choice> same = tried.stream()
                .filter(choice -> choice.commitment.on().equals(commitment.on()))
                .findFirst();
        if (same.isPresent()) {
            return same.get();
        }
        runner.stage("scheduling the committed units");
        PowerPlanner power = new PowerPlanner(source, fuelled, Optional.of(commitment));
        Schedule unlimited = power.solve((program, variable, t, column) -> {}, SolveTolerances.FINAL_GAP)
                .schedule();
        Choice choice = new Choice(commitment, power, unlimited, notes);
        tried.add(choice);
        return choice;
    }

    /** Where the schedule sheds, or lacks ramp worth more than the gap, beyond what the search saw. Says whether any is new. */
    private boolean isolateSurprises(GridSearch.Found found, Schedule schedule) {
        GridProgram seen = found.program();
        Values shedMw = Values.of(day.intervals(), t -> schedule.shedMw().row(t).sum());
        Values shortMw = Values.of(
                day.intervals(),
                t -> schedule.up().shortfallMw().get(t)
                        + schedule.down().shortfallMw().get(t));
        List<IntervalSpan> spans = seen.periods();
        Values moreShedMw =
                Values.of(spans.size(), k -> spans.get(k).mean(shedMw::get) - seen.shedMw(k, found.solution()));
        Values moreShortMw =
                Values.of(spans.size(), k -> spans.get(k).mean(shortMw::get) - seen.shortfallMw(k, found.solution()));
        double moreShortUsd = day.frp().shortfallCost().get(0).usdPerMwh()
                * Values.of(spans.size(), k -> Math.max(0, moreShortMw.get(k)) * GridUnit.hours(spans.get(k)))
                        .sum();
        boolean shortfallCounts =
                moreShortUsd > runner.allowedUsd(found.solution().cost());

        boolean cut = false;
        for (int k = 0; k < spans.size(); k++) {
            if (moreShedMw.get(k) > NO_MW) {
                cut |= periods.isolate(worst(spans.get(k), shedMw));
            }
            if (shortfallCounts && moreShortMw.get(k) > NO_MW) {
                cut |= periods.isolate(worst(spans.get(k), shortMw));
            }
        }
        return cut;
    }

    /** A commitment with no schedule at all has a start or a stop that the other units cannot follow. */
    private boolean isolateChanges(Commitment commitment) {
        boolean cut = false;
        for (int t = 0; t < day.intervals(); t++) {
            if (t == 0 || !commitment.on().row(t).equals(commitment.on().row(t - 1))) {
                cut |= periods.isolate(t);
            }
        }
        return cut;
    }

    private static int worst(IntervalSpan period, Values mw) {
        return period.intervals()
                .boxed()
                .max(Comparator.comparingDouble(mw::get))
                .orElseThrow();
    }
}

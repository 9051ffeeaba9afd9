package org.linepack.dayahead.cleared;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.linepack.dayahead.GasSide.Offer;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.certification.ClearedCheck;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.MarketPeriods;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.coordination.JointPlan;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.dayahead.power.GridNotes;
import org.linepack.dayahead.power.GridTotals;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;

/** Plans the pipeline around a market's schedule, which stays as it is. Each limit that it breaks becomes a note. */
public final class SchedulePlanner {
    /** No unit can stand in for one that is cut, so fuel is worth a usual value of lost load, whatever the case's. */
    private static final double FUEL_WORTH_USD_PER_MWH = 1e4;

    private final GridDay day;
    private final ClearedGrid grid;
    private final ClearedCheck check;
    private final PlanningClock stopwatch;

    private SchedulePlanner(Case source, ClearedSchedule cleared, PlanningClock stopwatch) {
        this.stopwatch = stopwatch;
        day = new GridDay(source, ClearedCommitment.of(source, cleared));
        MarketPeriods periods = new MarketPeriods(day, cleared);
        grid = new ClearedGrid(day, periods, cleared);
        check = new ClearedCheck(day, periods, grid.schedule());
    }

    /**
     * Makes a plan whose outputs and awards are the market's, and whose fuel is what the pipeline can deliver of theirs.
     * It has no prices of power or of ramp; they are NaN.
     *
     * @throws IllegalArgumentException if the schedule is not for the case's units, farms, batteries and day
     * @throws PlanningException if the pipeline has no plan at all
     */
    public static Plan plan(Case day, ClearedSchedule cleared, PlanListener listener, Duration timeLimit) {
        int units = day.power().units().size();
        int farms = day.power().renewables().size();
        if (units == 0
                || cleared.unitMw().elements() != units
                || cleared.farmMw().keySet().stream().anyMatch(farm -> farm < 0 || farm >= farms)) {
            throw new IllegalArgumentException("the schedule has "
                    + cleared.unitMw().elements() + " units and the farms "
                    + cleared.farmMw().keySet() + ", but the case has " + units + " units and " + farms + " farms");
        }
        int batteries = cleared.batteryMw().elements();
        if (batteries > 0 && batteries != day.power().batteries().size()) {
            throw new IllegalArgumentException("the schedule has " + batteries + " batteries, but the case has "
                    + day.power().batteries().size());
        }
        listener.stage("checking the schedule");
        SchedulePlanner planner = new SchedulePlanner(day, cleared, PlanningClock.start(timeLimit));
        return day.gas().isEmpty() ? planner.gridPlan(List.of()) : planner.withPipeline(listener);
    }

    private Plan withPipeline(PlanListener listener) {
        int[] fuelled = day.source().unitsOfOfftakes();
        Table wantedMw = Table.of(
                day.intervals(),
                fuelled.length,
                (t, o) -> fuelled[o] < 0
                        ? 0
                        : Math.max(0, grid.schedule().unitMw().get(t, fuelled[o]))
                                + day.startBurnMw(t, fuelled[o])
                                - check.refusedMw(t, fuelled[o]));
        Table worth = Table.of(day.intervals(), fuelled.length, (t, o) -> FUEL_WORTH_USD_PER_MWH);
        listener.stage("planning the pipeline around it");
        GasPlanner gas = new GasPlanner(day.source(), stopwatch);
        Request request = new Request(wantedMw, worth, 0, SolveTolerances.EXACT_GAP, 0);
        Offer offer = gas.confirm(request);
        if (!offer.mw().equals(wantedMw) && !stopwatch.isUp()) {
            // With no negotiation before it, the first answer may cut for a poor working point or for its wide guard.
            listener.stage("asking again for the fuel that was cut");
            offer = gas.confirm(request);
        }
        check.fuel(wantedMw, offer.mw());
        Plan power = gridPlan(timeLimitNotes());
        listener.stage("checking on a finer grid");
        return JointPlan.joined(power, gas.plan(power.summary().converged()), stopwatch.seconds());
    }

    private List<PlanNote> timeLimitNotes() {
        PlanNotes notes = new PlanNotes(day.source().horizon());
        if (stopwatch.isUp()) {
            notes.ofDay(
                    "time-limit",
                    stopwatch.seconds(),
                    "s",
                    "The time limit came while the pipeline was planned, so a plan that costs less or fuels more may exist.");
        }
        return notes.all();
    }

    /** Load that the schedule leaves unserved counts as shed, or a short schedule would look cheap and pass a gate. */
    private Plan gridPlan(List<PlanNote> unfinished) {
        Schedule schedule = grid.schedule();
        PlanSummary.Energy energy = GridTotals.energy(day, schedule);
        PlanSummary summary = new PlanSummary(
                ClearedSchedule.METHOD,
                unfinished.isEmpty(),
                true,
                0,
                GridTotals.costUsd(day, schedule)
                        + check.unservedMwh() * day.power().shedCostUsdPerMwh(),
                new PlanSummary.Energy(
                        energy.thermalMwh(), check.unservedMwh(), energy.curtailedMwh(), energy.frpShortfallMwh()),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of(),
                stopwatch.seconds(),
                Stream.of(unfinished, check.notes(), GridNotes.of(day.source().horizon(), schedule), grid.notes())
                        .flatMap(List::stream)
                        .toList());
        return new Plan(schedule, GasPlan.empty(day.intervals()), summary, List.of());
    }
}

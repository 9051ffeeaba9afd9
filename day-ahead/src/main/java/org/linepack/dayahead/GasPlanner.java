package org.linepack.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.linepack.dayahead.GasModel.Solved;
import org.linepack.dayahead.GasProblem.Purpose;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Solution;

/** The pipeline's operator. It needs no grid, only the gas-fired units' junctions, capacities and fuel curves. */
public final class GasPlanner implements GasSide {
    /**
     * A plan stays this far above the lowest pressures, so that the stepper, which differs in the last digits, cuts
     * nothing. The negotiation keeps four times as much, and each firm request is given some of that room.
     */
    private static final double GUARD_BAR = 1e-3;

    /** A firm output that falls short by less than this is met, but for an interior point's distance. */
    private static final double MET_MW = 1e-4;

    private static final int MOST_FIRM_SOLVES = 40;
    private static final int MOST_ROUGH_SOLVES = 4;

    /** A tight plan that still fails its certificate is tightened tenfold, down to this. */
    private static final double LEAST_SLACK_BAR = 1e-6;

    private record Confirmed(GasSolution solution, List<String> faults) {}

    private final Stopwatch stopwatch = Stopwatch.start(Stopwatch.NO_LIMIT);
    private final GasDay day;
    private final GasModel model;
    private @Nullable GasSolution offered;
    private @Nullable Confirmed confirmed;
    private double plainCostUsd;
    private boolean plainIsPenalised;
    private boolean guaranteed;
    private int answers;
    private int confirmations;

    /** Reads the case's pipeline, its forecast and its initial state. */
    public GasPlanner(Case day) {
        this.day = new GasDay(day);
        model = new GasModel(this.day);
    }

    @Override
    public Offer answer(Request request) {
        requireShape(request, 2);
        negotiate();
        Terms terms = Terms.lagrangian(request.mw(), request.multipliers(), request.rho(), -1);
        Solved solved = model.solve(Purpose.OFFER, request.mw(), terms, request.tolerance());
        return learn(solved.problem(), solved.solution(), request);
    }

    @Override
    public Offer confirm(Request request) {
        requireShape(request, 3);
        // Tangents that descend from the plain plan's closing pin nothing inexact, so a guarantee keeps them.
        if (confirmations == 0 && !(request.holdIntervals() > 0 && plainIsPenalised)) {
            model.forgetTangents();
        }
        model.guardBar(GUARD_BAR * (1 + 1.0 / ++confirmations));
        confirmed = tightened(request);
        guaranteed = request.holdIntervals() > 0;
        GasSolution solution = confirmed.solution();
        if (!guaranteed) {
            plainCostUsd = solution.costUsd();
            plainIsPenalised = model.isPenalised();
        }
        Table mw = guaranteed ? solution.envelopes(request.holdIntervals()).withSafeLowest() : solution.mw();
        return new Offer(mw, confirmed.faults().isEmpty());
    }

    /**
     * The pipeline's half of the plan, for the last firm request.
     *
     * @param converged whether the two sides agreed, which only the grid's operator can tell
     * @throws IllegalStateException if there has been no firm request
     */
    public Plan plan(boolean converged) {
        if (confirmed == null) {
            throw new IllegalStateException("the grid has made no firm request");
        }
        GasSolution solution = confirmed.solution();
        // A firm request fixes the fuel, so only the negotiation's prices show what more of it would cost.
        GasPlan plan = offered == null
                ? solution.plan()
                : solution.withPrices(offered.priceUsdPerKg()).plan();
        PlanSummary.Pipeline pipeline = new PlanSummary.Pipeline(
                solution.fuelKg(),
                plan.junctionBar().min(),
                solution.tightnessMean(),
                solution.worst().bar(),
                Certificate.refinedErrorBar(day, plan));
        PlanSummary summary = new PlanSummary(
                Method.IV_ADMM.label(),
                converged,
                confirmed.faults().isEmpty(),
                answers,
                solution.costUsd(),
                new PlanSummary.Energy(0, 0, 0, 0),
                Optional.of(pipeline),
                guaranteed ? OptionalDouble.of(solution.costUsd() - plainCostUsd) : OptionalDouble.empty(),
                confirmed.faults(),
                stopwatch.seconds());
        return new Plan(Schedule.empty(day.intervals()), plan, summary, List.of());
    }

    /** Adds the pipeline's problem to a central one. */
    GasProblem addTo(ConicProgram program, Request request) {
        negotiate();
        return model.addTo(program, Purpose.TIE, request.mw());
    }

    boolean recover(Request request) {
        return model.recover(request.mw());
    }

    Offer learn(GasProblem problem, Solution solved, Request request) {
        boolean exact = solved.relativeGap() <= Solves.EXACT_GAP;
        GasSolution before = offered;
        GasSolution now = model.learn(new Solved(problem, solved), problem.mw(solved), Tightening.SLACK_BAR, exact);
        offered = now;
        answers++;
        confirmations = 0;
        boolean branched = model.branchAt(now.envelopes(request.holdIntervals()).starved());
        boolean calm = before != null && Solves.hasSettled(before.costUsd(), now.costUsd(), now.boughtUsd());
        return new Offer(now.mw(), now.tight() && calm && !branched && solved.relativeGap() <= Solves.SETTLED);
    }

    /** A firm request that came before the negotiation must not pin its pressures. */
    private void negotiate() {
        if (offered == null) {
            model.forgetTangents();
        }
        model.guardBar(4 * GUARD_BAR);
    }

    /** Solves for a firm request until the solution is tight, has stopped moving, and passes the stepper. */
    private Confirmed tightened(Request request) {
        Terms worth = (program, variable, t, column) -> {
            program.cost(variable, -request.multipliers().get(t, column));
            program.constantCost(
                    request.multipliers().get(t, column) * request.mw().get(t, column));
        };
        double toleranceBar = Tightening.SLACK_BAR;
        double costUsd = Double.NaN;
        for (int solves = 1; ; solves++) {
            boolean penalised = model.isPenalised();
            Solved solved = model.solve(Purpose.CONFIRM, request.mw(), worth, Solves.EXACT_GAP);
            GasSolution solution = model.learn(solved, met(request.mw(), solved), toleranceBar, true);
            double before = costUsd;
            costUsd = solved.solution().objective() * Horizon.INTERVAL_HOURS;
            boolean calm = !penalised || Solves.hasSettled(before, costUsd, solution.boughtUsd());
            if (request.tolerance() > Solves.SETTLED && (solution.tight() || solves == MOST_ROUGH_SOLVES)) {
                return new Confirmed(solution, List.of("the plan is only an estimate"));
            }
            if (!(solution.tight() && calm) && solves < MOST_FIRM_SOLVES) {
                continue;
            }
            List<Span> starved = solution.envelopes(request.holdIntervals()).starved();
            List<String> faults = faults(solution, starved);
            if (faults.isEmpty() || solves == MOST_FIRM_SOLVES || toleranceBar <= LEAST_SLACK_BAR) {
                return new Confirmed(solution, faults);
            }
            toleranceBar /= model.branchAt(starved) ? 1 : 10;
        }
    }

    private List<String> faults(GasSolution solution, List<Span> starved) {
        List<String> faults = new ArrayList<>(Certificate.faults(day, solution.plan()));
        starved.forEach(span -> faults.add("the awards from " + day.horizon().clock(span.first()) + " to "
                + day.horizon().clock(span.end() - 1) + " cannot all be fuelled"));
        if (!faults.isEmpty() && solution.worst().bar() > Tightening.SLACK_BAR) {
            faults.add(solution.slack());
        }
        return faults;
    }

    /** The request, less what the solution does not fuel. */
    private static Table met(Table requestMw, Solved solved) {
        Table mw = solved.problem().mw(solved.solution());
        return Table.of(requestMw.intervals(), requestMw.elements(), (t, c) -> {
            boolean met = c >= mw.elements() || mw.get(t, c) > requestMw.get(t, c) - MET_MW;
            return met ? requestMw.get(t, c) : Math.max(0, mw.get(t, c));
        });
    }

    private void requireShape(Request request, int groupsIfGuaranteed) {
        int columns = day.offtakes() * (request.holdIntervals() > 0 ? groupsIfGuaranteed : 1);
        for (Table table : List.of(request.mw(), request.multipliers())) {
            if (table.intervals() != day.intervals() || table.elements() != columns) {
                throw new PlanningException("the grid's request has " + table.intervals() + " intervals and "
                        + table.elements() + " columns, but this pipeline's day and gas-fired units need "
                        + day.intervals() + " and " + columns);
            }
        }
    }
}

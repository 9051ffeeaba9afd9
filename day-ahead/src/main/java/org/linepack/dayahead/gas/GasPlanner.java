package org.linepack.dayahead.gas;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.certification.DeploymentEnvelopes;
import org.linepack.dayahead.certification.PipelineCertificate;
import org.linepack.dayahead.common.CouplingTerms;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.NoSolutionFound;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.gas.FirmFuelPlanner.Firm;
import org.linepack.dayahead.gas.GasProblem.Purpose;
import org.linepack.dayahead.gas.PipelineSolver.Solved;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Solution;

/** The pipeline's operator. It needs no grid, only the gas-fired units' junctions, capacities and fuel curves. */
public final class GasPlanner implements GasSide {
    /** After this many failures of the solver in a row, the pipeline repeats its last offer without trying. */
    private static final int MOST_FAILURES = 3;

    /** An answer takes one solve at first. Later it takes up to this many, while they gain much. */
    private static final int MOST_SOLVES = 5;

    /** Changes of mode that gain little are made only once in so many answers. */
    private static final int ANSWERS_BETWEEN_SMALL_CHANGES = 4;

    private final PlanningClock stopwatch;
    private final GasDay day;
    private final PressureLimits limits;
    private final PipelineSolver solver;
    private final BarelyAlightUnits burners;
    private final ModeChangeGain modeYield = new ModeChangeGain();
    private @Nullable DaySteps steps;
    private @Nullable FirmFuelPlanner closing;
    private @Nullable Firm firm;
    private Table offeredMw = Table.zeros(0, 0);
    private Optional<Table> negotiatedUsdPerKg = Optional.empty();
    private Optional<FuelHoldbacks> holdbacks = Optional.empty();
    private double plainCostUsd;
    private boolean guaranteed;
    private int answers;
    private int failures;
    private String lastFailure = "";

    /** Reads the case's pipeline, its forecast and its initial state. */
    public GasPlanner(Case day) {
        this(day, PlanningClock.start(PlanningClock.NO_LIMIT));
    }

    /** In the grid's own process it sees the time limit. Otherwise it learns of it only from a hasty request. */
    public GasPlanner(Case day, PlanningClock stopwatch) {
        this.stopwatch = stopwatch;
        this.day = new GasDay(day);
        limits = new PressureLimits(this.day);
        burners = new BarelyAlightUnits(this.day);
        solver = new PipelineSolver(this.day, limits);
    }

    @Override
    public Offer answer(Request request) {
        requireShape(request, 2);

        burners.watch(steps(request.mw()), request.mw(), request.multipliers());
        modeYield.newProblem();
        try {
            for (int solves = 1; failures < MOST_FAILURES; solves++) {
                Solved<GasProblem> solved =
                        solver.solve(pipeline -> offerProblem(pipeline, request), request.tolerance());
                failures = 0;
                LinearisationError fit =
                        modeYield.expected(solved.problem().learn(solved.solution()), solved.solution());
                if (fit.gainsLittle(day) && answers % ANSWERS_BETWEEN_SMALL_CHANGES != 0) {
                    solved.problem().pipeline().keepModes();
                }
                if (fit.gainsLittle(day) || stopwatch.isUp() || solves >= Math.min(MOST_SOLVES, 1 + answers / 3)) {
                    return offer(solved.problem(), solved.solution(), fit, request.holdIntervals());
                }
            }
        } catch (NoSolutionFound e) {
            failures++;
            lastFailure = e.cause();
        }
        return new Offer(
                offeredMw.elements() == request.mw().elements() && answers > 0 ? offeredMw : request.mw(), false);
    }

    @Override
    public Offer confirm(Request request) {
        requireShape(request, 3);
        if (closing == null) {
            closing = new FirmFuelPlanner(day, steps(request.mw()), limits, solver, modeYield, stopwatch);
        }
        firm = closing.plan(request);
        guaranteed = request.holdIntervals() > 0;
        PipelineCertificate certificate = firm.certificate();
        if (!guaranteed) {
            plainCostUsd = bill(published(firm)).totalUsd();
        }
        Table mw = guaranteed && certificate.holds()
                ? new DeploymentEnvelopes(
                                day, certificate.plan(), certificate::before, firm.mw(), request.holdIntervals())
                        .withSafeLowest()
                : firm.mw();
        return new Offer(mw, firm.holds());
    }

    /**
     * The pipeline's half of the plan, for the last firm request.
     *
     * @param converged whether the two sides agreed, which only the grid's operator can tell
     * @throws IllegalStateException if there has been no firm request
     */
    public Plan plan(boolean converged) {
        if (firm == null || closing == null || steps == null) {
            throw new IllegalStateException("the grid has made no firm request");
        }
        GasPlan plan = published(firm);
        GasBill bill = bill(plan);
        LinearisationError fit = closing.fit();
        PlanSummary.Pipeline pipeline = new PlanSummary.Pipeline(
                bill.fuelKg(),
                plan.junctionBar().min(),
                fit.tightnessMean(),
                fit.worstBar(),
                firm.certificate().refinedErrorBar(day));
        PlanSummary summary = new PlanSummary(
                Method.IV_ADMM.label(),
                converged,
                firm.holds(),
                answers,
                bill.totalUsd(),
                new PlanSummary.Energy(0, 0, 0, 0),
                Optional.of(pipeline),
                guaranteed ? OptionalDouble.of(bill.totalUsd() - plainCostUsd) : OptionalDouble.empty(),
                firm.faults(),
                stopwatch.seconds(),
                PipelineNotes.of(
                        day,
                        steps,
                        plan,
                        bill,
                        firm.unoptimised()
                                .or(() -> failures == 0
                                        ? Optional.empty()
                                        : Optional.of("in the negotiation " + lastFailure)),
                        holdbacks));
        return new Plan(Schedule.empty(day.intervals()), plan, summary, List.of());
    }

    /** Adds the pipeline's problem to a central one. */
    public GasProblem addTo(ConicProgram program, Table requestMw, Table multipliers) {
        burners.watch(steps(requestMw), requestMw, multipliers);
        return problem(within(program), Purpose.TIE, requestMw);
    }

    PipelineProgram within(ConicProgram program) {
        return new PipelineProgram(program, day, limits, false);
    }

    /** Line 5 of Algorithm 1: the pipeline's problem under the grid's request. */
    GasProblem offerProblem(PipelineProgram pipeline, Request request) {
        GasProblem problem = problem(pipeline, Purpose.OFFER, request.mw());
        if (!pipeline.isSearching()) {
            CouplingTerms.lagrangian(request.mw(), request.multipliers(), request.rho(), -1)
                    .addAll(pipeline.program(), problem.shared());
        }
        return problem;
    }

    /** Whether a gain in the objective is too small to solve again for. */
    public boolean isLittle(double gain) {
        return LinearisationError.ofModes(gain).gainsLittle(day);
    }

    /** See {@link FeasibilitySearch}. */
    public void mend(Table requestMw) {
        new FeasibilitySearch(day, limits, pipeline -> problem(pipeline, Purpose.TIE, requestMw)).run();
    }

    /** What a solution of the negotiation offers, once the problem has learnt from it. */
    public Offer offer(GasProblem problem, Solution solution, LinearisationError fit, int holdIntervals) {
        offeredMw = problem.mw(solution);
        negotiatedUsdPerKg = Optional.of(problem.priceUsdPerKg(solution));
        holdbacks = Optional.of(problem.holdbacks(solution));
        answers++;
        closing = null;
        boolean deployed = holdIntervals > 0 && deployWhereStarved(holdIntervals);
        return new Offer(
                offeredMw, fit.hasSettled(day) && !deployed && solution.relativeGap() <= SolveTolerances.AGREED_GAP);
    }

    private boolean deployWhereStarved(int holdIntervals) {
        DaySteps known = steps(offeredMw);
        GasPlan plan = known.setPoints(day.fuelKgPerS(offeredMw));
        IntFunction<GasState> before = t ->
                t == 0 ? plan.initial() : known.intervals().get(t - 1).point().state();
        return known.deployIn(new DeploymentEnvelopes(day, plan, before, offeredMw, holdIntervals).starved());
    }

    private GasProblem problem(PipelineProgram pipeline, Purpose purpose, Table requestMw) {
        limits.guardBar(4 * PressureLimits.GUARD_BAR);
        return new GasProblem(pipeline, day, steps(requestMw), purpose, requestMw);
    }

    /** The first request, which is what the grid would burn if gas were no limit, decides the day's edges. */
    private DaySteps steps(Table requestMw) {
        if (steps == null) {
            steps = new DaySteps(day, limits, day.fuelKgPerS(requestMw));
        }
        return steps;
    }

    /** A firm request fixes the fuel, so only the negotiation's prices show what more of it would cost. */
    private GasPlan published(Firm last) {
        GasPlan plan = last.certificate().plan();
        return new GasPlan(
                plan.initial(),
                plan.junctionBar(),
                plan.supplyKgPerS(),
                plan.fuelKgPerS(),
                negotiatedUsdPerKg.orElse(Objects.requireNonNull(closing).priceUsdPerKg()),
                plan.linepackKg());
    }

    private GasBill bill(GasPlan plan) {
        return GasBill.of(day, plan, Objects.requireNonNull(steps).survey().buyBackUsdPerKg());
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

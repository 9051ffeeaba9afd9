package org.linepack.dayahead.gas;

import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.certification.DeploymentEnvelopes;
import org.linepack.dayahead.certification.PipelineCertificate;
import org.linepack.dayahead.certification.StepperFallback;
import org.linepack.dayahead.common.CouplingTerms;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.NoSolutionFound;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.gas.GasProblem.Purpose;
import org.linepack.dayahead.gas.PipelineSolver.Solved;
import org.linepack.model.Table;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.plan.GasPlan;
import org.linepack.solver.Solution;

/**
 * Plans the pipeline for firm requests. It solves until the stepper certifies a solution. If that fails, the {@link
 * StepperFallback} offers what the stepper delivers.
 */
final class FirmFuelPlanner {
    /** A firm output that falls short by less than this is met, but for an interior point's distance. */
    private static final double MET_MW = 1e-4;

    /** A request that is this near to the last offer, as a share of it, keeps that offer's set points if it can. */
    private static final double NEAR_SHARE = 1e-3;

    /** The guard doubles with each failed certificate. A cut that this much cannot prevent has another cause. */
    private static final double MOST_GUARD_BAR = 0.25;

    /** A cut of less than this share of a request's worth is what the guard and the agreement's tolerance cost. */
    private static final double TELLING_SHARE = 2e-4;

    private static final int MOST_SOLVES = 30;
    private static final int MOST_HASTY_SOLVES = 3;

    /** Tangents err by much less than the guard before the stepper is asked. */
    private static final double TANGENT_ERROR_BAR = PressureLimits.GUARD_BAR / 10;

    /** A firm request outbids the gas that is kept for after the day, which is priced in up to this many places. */
    private static final double RESERVES_OUTBID = 3;

    /**
     * A plan for some outputs.
     *
     * @param mw the outputs, laid out as {@link GasSide}'s tables are
     * @param faults why it is not certified
     * @param unoptimised why its set points are not the optimiser's best, if they are not
     */
    record Firm(Table mw, PipelineCertificate certificate, List<String> faults, Optional<String> unoptimised) {
        boolean holds() {
            return faults.isEmpty();
        }
    }

    private final GasDay day;
    private final DaySteps steps;
    private final PressureLimits limits;
    private final PipelineSolver solver;
    private final ModeChangeGain modeYield;
    private final PlanningClock stopwatch;
    private Optional<Firm> last = Optional.empty();
    private LinearisationError fit = LinearisationError.EXACT;
    private Table priceUsdPerKg;
    private int requests;

    FirmFuelPlanner(
            GasDay day,
            DaySteps steps,
            PressureLimits limits,
            PipelineSolver solver,
            ModeChangeGain modeYield,
            PlanningClock stopwatch) {
        this.stopwatch = stopwatch;
        this.modeYield = modeYield;
        this.day = day;
        this.steps = steps;
        this.limits = limits;
        this.solver = solver;
        priceUsdPerKg = Table.of(
                day.intervals(), day.junctions(), (t, j) -> steps.survey().buyBackUsdPerKg());
    }

    /** Of the last solve. */
    LinearisationError fit() {
        return fit;
    }

    Table priceUsdPerKg() {
        return priceUsdPerKg;
    }

    Firm plan(Request request) {
        boolean hasty = request.tolerance() > SolveTolerances.HASTY_GAP;
        Optional<Firm> unchanged = last.filter(firm -> firm.holds() && isWithin(request.mw(), firm.mw()))
                .map(firm -> checked(request, request.mw(), firm.certificate().plan(), firm.unoptimised()))
                .filter(Firm::holds);
        if (unchanged.isEmpty()
                || !(hasty || isNear(request.mw(), last.orElseThrow().mw()))) {
            GasPlan negotiated = steps.setPoints(day.fuelKgPerS(request.mw()));
            Firm fresh = unlessStepperGivesMore(request, optimised(request, hasty), negotiated);
            last = unchanged.isEmpty() || (fresh.holds() && fresh.mw().equals(request.mw()))
                    ? Optional.of(fresh)
                    : unchanged;
        } else {
            last = unchanged;
        }
        return last.orElseThrow();
    }

    private Firm optimised(Request request, boolean hasty) {
        double guardBar = PressureLimits.GUARD_BAR * (1 + 1.0 / ++requests);
        double looseness = hasty ? 1 : Math.max(1, request.tolerance() / SolveTolerances.AGREED_GAP);
        Table mw = request.mw();
        String failure = "the pipeline's solves had not come to rest";
        boolean settled = false;
        MoveDamping stiffening = new MoveDamping();
        modeYield.newProblem();
        try {
            for (int solves = 1; solves <= MOST_SOLVES; solves++) {
                boolean late = hasty || stopwatch.isUp();
                if (late && solves > MOST_HASTY_SOLVES) {
                    failure = "the time limit came before its solves had come to rest";
                    break;
                }
                limits.guardBar(guardBar);
                Solved<GasProblem> solved =
                        solver.solve(pipeline -> problem(pipeline, request), SolveTolerances.EXACT_GAP);
                fit = modeYield.expected(solved.problem().learn(solved.solution()), solved.solution());
                priceUsdPerKg = solved.problem().priceUsdPerKg(solved.solution());
                mw = met(request.mw(), solved.problem().mw(solved.solution()));
                boolean little = fit.gainsLittle(day, looseness * day.intervals());
                boolean done = little || solves > MOST_SOLVES / 2;
                settled |= little && solves <= MOST_SOLVES / 2;
                Optional<String> unsettled =
                        settled ? Optional.empty() : Optional.of("its solves were stopped while they still gained");
                if (done) {
                    solved.problem().pipeline().keepModes();
                }
                stiffening.after(solved.problem().pipeline(), fit, done);
                if (!done || fit.worstBar() > TANGENT_ERROR_BAR) {
                    continue;
                }
                GasPlan setPoints = steps.setPoints(day.fuelKgPerS(mw));
                Firm firm =
                        checked(request, mw, setPoints, stall(solved.solution()).or(() -> unsettled));
                if (firm.holds()) {
                    return firm;
                }
                failure = firm.faults().get(0);
                if (!firm.certificate().holds()
                        || !steps.deployIn(
                                envelopes(request, mw, firm.certificate()).starved())) {
                    limits.allowFor(setPoints.junctionBar(), PipelineCertificate.uncutBar(day, setPoints));
                    guardBar = Math.min(MOST_GUARD_BAR, 2 * guardBar);
                }
            }
        } catch (NoSolutionFound e) {
            failure = e.cause();
        }
        StepperFallback.Found found = new StepperFallback(day, mw).from(steps.setPoints(day.fuelKgPerS(mw)));
        Table safeMw = found.certificate().holds()
                ? envelopes(request, found.mw(), found.certificate()).withoutStarved()
                : found.mw();
        return new Firm(safeMw, found.certificate(), found.certificate().faults(), Optional.of(failure));
    }

    /**
     * A control that is held in the wrong mode can make a program cut fuel that is there, as when a flow dies away at a
     * check valve. So a cut that matters stands only if the stepper cannot do much better with the set points from before.
     */
    private Firm unlessStepperGivesMore(Request request, Firm optimised, GasPlan setPoints) {
        double lostUsd = lostUsd(request, optimised.mw());
        if (lostUsd <= TELLING_SHARE * lostUsd(request, Table.zeros(day.intervals(), day.offtakes()))) {
            return optimised;
        }
        StepperFallback.Found found = new StepperFallback(day, request.mw()).from(setPoints);
        if (!found.certificate().holds() || lostUsd(request, found.mw()) > lostUsd / 2) {
            return optimised;
        }
        Firm stepped = checked(
                request,
                found.mw(),
                found.certificate().plan(),
                optimised.unoptimised().filter(any -> !found.mw().equals(request.mw())));
        return stepped.holds() ? stepped : optimised;
    }

    /** What the part of a request that some outputs leave unfuelled is worth, in the objective's units. */
    private double lostUsd(Request request, Table mw) {
        return Table.of(
                        day.intervals(),
                        day.offtakes(),
                        (t, o) -> worthUsdPerMwh(request, t, o) * (request.mw().get(t, o) - mw.get(t, o)))
                .sum();
    }

    private double worthUsdPerMwh(Request request, int t, int column) {
        FuelCurve fuel = day.network().offtakes().get(column % day.offtakes()).fuel();
        double kgPerMwh =
                GasDay.SECONDS_PER_HOUR * fuel.slopeKgPerSPerMw(request.mw().get(t, column));
        return request.multipliers().get(t, column) + RESERVES_OUTBID * day.reserveUsdPerKg() * kgPerMwh;
    }

    private GasProblem problem(PipelineProgram pipeline, Request request) {
        GasProblem problem = new GasProblem(pipeline, day, steps, Purpose.CONFIRM, request.mw());
        CouplingTerms worth = (program, variable, t, column) -> {
            double usdPerMwh = worthUsdPerMwh(request, t, column);
            program.cost(variable, -usdPerMwh);
            program.constantCost(usdPerMwh * request.mw().get(t, column));
        };
        if (!pipeline.isSearching()) {
            worth.addAll(pipeline.program(), problem.shared());
        }
        return problem;
    }

    private Firm checked(Request request, Table mw, GasPlan setPoints, Optional<String> unoptimised) {
        PipelineCertificate certificate = PipelineCertificate.of(
                day,
                day.setPoints(
                        setPoints.initial(), setPoints.junctionBar(), setPoints.supplyKgPerS(), day.fuelKgPerS(mw)));
        List<String> faults = !certificate.holds()
                ? certificate.faults()
                : envelopes(request, mw, certificate).starved().stream()
                        .map(span -> "the awards from " + day.horizon().clock(span.first()) + " to "
                                + day.horizon().clock(span.end() - 1) + " cannot all be fuelled")
                        .toList();
        return new Firm(mw, certificate, faults, unoptimised);
    }

    private DeploymentEnvelopes envelopes(Request request, Table mw, PipelineCertificate certificate) {
        return new DeploymentEnvelopes(day, certificate.plan(), certificate::before, mw, request.holdIntervals());
    }

    private static Optional<String> stall(Solution solution) {
        return solution.relativeGap() > SolveTolerances.AGREED_GAP
                ? Optional.of(PlanNotes.format("the solver stalled at a gap of %.1e", solution.relativeGap()))
                : Optional.empty();
    }

    /** The request, less what a solution does not fuel. */
    private static Table met(Table requestMw, Table mw) {
        return Table.of(requestMw.intervals(), requestMw.elements(), (t, c) -> {
            boolean met = c >= mw.elements() || mw.get(t, c) > requestMw.get(t, c) - MET_MW;
            return met ? requestMw.get(t, c) : mw.get(t, c) < FuelCurve.IDLE_MW ? 0 : mw.get(t, c);
        });
    }

    private boolean isWithin(Table requestMw, Table offeredMw) {
        int columns = Math.min(requestMw.elements(), 2 * day.offtakes());
        return requestMw.elements() == offeredMw.elements()
                && Table.of(day.intervals(), columns, (t, c) -> offeredMw.get(t, c) - requestMw.get(t, c))
                                .min()
                        > -MET_MW;
    }

    private boolean isNear(Table requestMw, Table offeredMw) {
        return day.fuelKgPerS(requestMw).sum()
                >= (1 - NEAR_SHARE) * day.fuelKgPerS(offeredMw).sum();
    }
}

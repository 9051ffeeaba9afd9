package org.linepack.dayahead.gas;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.certification.PipelineCertificate;
import org.linepack.dayahead.certification.StepperFallback;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.NoSolutionFound;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.gas.LimitSlacks.Slack;
import org.linepack.model.Values;
import org.linepack.model.series.Quantity;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Solution;

/**
 * Mends a pipeline's program that has no solution. Often only its tangents or its modes are wrong, so it first looks
 * for the working point at which the least must give way. What still must is conceded, or ends the planning.
 */
final class FeasibilitySearch {
    private static final int MOST_SOLVES = 40;

    /** A point at which nothing gives way need only be near the physics. One at which something does must be on it. */
    private static final double NEAR_BAR = 1e-2;

    private static final double EXACT_BAR = 1e-5;

    /** Slacks of very different weights must all come out clean. */
    private static final double SEARCH_GAP = 1e-10;

    /** Conceding exactly what is lacking would leave a problem with no interior. This is added, in bar or typical flows. */
    private static final double ROOM = 2e-4;

    /** A solution, and the slacks that it needs. */
    private record Found(PipelineProgram pipeline, Solution solution, List<Slack> used) {
        boolean uses(YieldingLimit.Kind kind) {
            return used.stream().anyMatch(slack -> slack.limit().kind() == kind);
        }
    }

    private final GasDay day;
    private final PressureLimits limits;
    private final Function<PipelineProgram, ?> problem;

    FeasibilitySearch(GasDay day, PressureLimits limits, Function<PipelineProgram, ?> problem) {
        this.day = day;
        this.limits = limits;
        this.problem = problem;
    }

    /**
     * Searches, and searches again before it concedes anything, since a search that was brought to rest may have
     * stopped short.
     *
     * @throws PlanningException if the firm demand cannot be carried
     */
    void run() {
        ConicSolver solver = new ConicSolver();
        if (!search(solver).used().isEmpty()) {
            concede(search(solver));
        }
        written().forgetValues();
    }

    private Found search(ConicSolver solver) {
        MoveDamping stiffening = new MoveDamping();
        written().forgetValues();
        for (int solves = 1; ; solves++) {
            PipelineProgram pipeline = written();
            Solution solution = SolveTolerances.ofSearch(solver.solve(pipeline.program(), SEARCH_GAP));
            LinearisationError fit = pipeline.learn(solution);
            Found found = new Found(pipeline, solution, pipeline.slacks().used(solution));
            List<Slack> used = found.used();
            boolean broken = found.uses(YieldingLimit.Kind.MODE);
            boolean atRest =
                    used.isEmpty() ? fit.worstBar() <= NEAR_BAR : fit.worstBar() <= EXACT_BAR && fit.modesWorth() == 0;
            if (!broken && (atRest || solves == MOST_SOLVES)) {
                return found;
            }
            if (solves == MOST_SOLVES) {
                throw new NoSolutionFound("the modes of the pipeline's controls did not settle");
            }
            if ((broken && solves % 2 == 0) || (found.uses(YieldingLimit.Kind.FIRM_DEMAND) && solves == 1)) {
                // Controls can undo each other's changes for ever, or hold back gas in modes that it would never lead
                // to.
                pipeline.followStepper(solution);
            } else if (!broken) {
                stiffening.after(pipeline, fit, used.isEmpty());
            }
        }
    }

    private PipelineProgram written() {
        PipelineProgram pipeline = new PipelineProgram(new ConicProgram(), day, limits, true);
        Object unused = problem.apply(pipeline);
        // The solver's gap is relative, and the least cost is often zero.
        pipeline.program().constantCost(1);
        return pipeline;
    }

    private void concede(Found found) {
        NoPlanDiagnosis diagnosis = new NoPlanDiagnosis(day, found.pipeline(), found.solution());
        for (Slack slack : found.used()) {
            TimeStep step = slack.step();
            int element = slack.limit().element();
            double amount = found.solution().value(slack.variable());
            YieldingLimit.Kind kind = slack.limit().kind();
            if (step.role() == TimeStep.Role.DAY && kind == YieldingLimit.Kind.FIRM_DEMAND) {
                throw unlessCarried(overfilled(found)
                        .map(over ->
                                diagnosis.overpressure(over.step(), over.limit().element()))
                        .orElseGet(() -> diagnosis.unservedDemand(step, element, found.used())));
            }
            if (kind == YieldingLimit.Kind.FIRM_PRESSURE) {
                throw unlessCarried(diagnosis.unservedDemand(
                        step, limits.demandAt(step, element).orElseThrow(), found.used()));
            }
            if (kind == YieldingLimit.Kind.OVERPRESSURE) {
                throw unlessCarried(diagnosis.overpressure(step, element));
            }
            step.concede(slack.limit(), amount + ROOM * slack.unit());
        }
    }

    /** Where suppliers must inject more than is taken, the search makes room by starting too low for the firm demand. */
    private Optional<Slack> overfilled(Found found) {
        double surplusKgPerS = Values.of(
                        day.intervals(),
                        t -> Values.of(day.network().suppliers().size(), day.at(t)::supplierMinKgPerS)
                                        .sum()
                                - day.at(t).all(Quantity.DEMAND_KG_PER_S).sum())
                .sum();
        return found.used().stream()
                .filter(slack -> surplusKgPerS > 0
                        && slack.step().role() == TimeStep.Role.DAY
                        && slack.limit().kind() == YieldingLimit.Kind.HIGHEST_PRESSURE)
                .findFirst();
    }

    /** The search is local. If the stepper carries the firm demand with no plan at all, the fault is not the case's. */
    private RuntimeException unlessCarried(PlanningException refusal) {
        boolean carried = StepperFallback.unplanned(day)
                .filter(plan -> PipelineCertificate.of(day, plan).holds())
                .isPresent();
        return carried ? new NoSolutionFound("the search found no set points that carry the firm demand") : refusal;
    }
}

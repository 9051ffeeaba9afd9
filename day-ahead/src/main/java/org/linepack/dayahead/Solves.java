package org.linepack.dayahead;

import java.util.Locale;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** How exactly the planner solves, and which of the solver's answers it takes. */
final class Solves {
    /** The floor of the paper's τ. */
    static final double EXACT_GAP = 1e-8;

    /** A cost that moves by less than this share of itself has settled, if it was solved at least this exactly. */
    static final double SETTLED = 1e-4;

    /** A stalled solve still serves as a schedule when its gap and its residual are below this. */
    private static final double USABLE_SCHEDULE = 1e-6;

    /** Much less is asked of a step towards a pipeline plan, because the stepper checks the plan in the end. */
    private static final double USABLE_STEP = 1e-2;

    private Solves() {}

    /** The solution of the grid's problem, if it is not infeasible. */
    static Solution ofGrid(SolveResult result) {
        return solution(result, "the grid's problem", USABLE_SCHEDULE);
    }

    /** The solution of a problem that holds the pipeline, if it is not infeasible. */
    static Solution ofPipeline(SolveResult result) {
        return solution(result, "the pipeline's problem", USABLE_STEP);
    }

    private static Solution solution(SolveResult result, String problem, double usable) {
        if (result instanceof SolveResult.Solved solved) {
            return solved.solution();
        }
        if (result instanceof SolveResult.Stalled stalled) {
            Solution best = stalled.best();
            if (best.primalResidual() <= usable && best.relativeGap() <= usable) {
                return best;
            }
            throw new PlanningException(String.format(
                    Locale.ROOT,
                    "the solver stalled on %s, at a gap of %.1e and a residual of %.1e; look for costs or limits that"
                            + " differ by many orders of magnitude",
                    problem,
                    best.relativeGap(),
                    best.primalResidual()));
        }
        throw new PlanningException(
                result instanceof SolveResult.Unbounded
                        ? problem + " has no least cost; look for a negative price without a limit"
                        : problem + " has no solution");
    }

    static boolean hasSettled(double before, double now, double scale) {
        return Math.abs(now - before) <= SETTLED * Math.max(1, Math.abs(scale));
    }
}

package org.linepack.dayahead.common;

import java.util.Optional;
import org.linepack.dayahead.PlanningException;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** How exactly the planner solves, and which of the solver's answers it takes. */
public final class SolveTolerances {
    /** The floor of the paper's τ. */
    public static final double EXACT_GAP = 1e-8;

    /** For a schedule that is published: two digits more, so that units sit on their limits and prices are clean. */
    public static final double FINAL_GAP = 1e-10;

    /** The two sides can agree only on solves that are at least this exact. */
    public static final double AGREED_GAP = 1e-6;

    /** A firm request after a rough agreement. The pipeline stops polishing at gains that are as many times larger. */
    public static final double ROUGH_GAP = 10 * AGREED_GAP;

    /** A firm request with a looser gap than this is made in haste. */
    public static final double HASTY_GAP = 1e-4;

    /** Less than this is the solver's rounding, in bar or as a share of the typical flow. */
    public static final double ROUNDING = 1e-6;

    /** A stalled solve still serves as a schedule when its gap and its residual are below this. */
    private static final double USABLE_SCHEDULE = 1e-6;

    /** Much less is asked of a step towards a pipeline plan, because the stepper checks the plan in the end. */
    private static final double USABLE_STEP = 1e-3;

    private static final double USABLE_SEARCH = 0.1;

    private SolveTolerances() {}

    /** The solution of the grid's problem, if it is not infeasible. */
    public static Solution ofGrid(SolveResult result) {
        return usable(result, USABLE_SCHEDULE)
                .orElseThrow(() -> new PlanningException(failure(result, "the grid's problem")));
    }

    /** The solution of a program of the pipeline, or {@link NoSolutionFound} if it is no {@linkplain #isUsableStep usable step}. */
    public static Solution ofPipeline(SolveResult result) {
        return usable(result, USABLE_STEP)
                .orElseThrow(() -> new NoSolutionFound(failure(result, "the pipeline's problem")));
    }

    /** A search for any solution costs next to nothing, so rounding alone can leave it a wide gap. Its rows must hold. */
    public static Solution ofSearch(SolveResult result) {
        return result instanceof SolveResult.Stalled stalled
                        && stalled.best().primalResidual() <= ROUNDING
                        && stalled.best().relativeGap() <= USABLE_SEARCH
                ? stalled.best()
                : ofPipeline(result);
    }

    public static boolean isUsableStep(SolveResult result) {
        return usable(result, USABLE_STEP).isPresent();
    }

    private static Optional<Solution> usable(SolveResult result, double usable) {
        if (result instanceof SolveResult.Stalled stalled) {
            return Optional.of(stalled.best())
                    .filter(best -> best.primalResidual() <= usable && best.relativeGap() <= usable);
        }
        return result instanceof SolveResult.Solved solved ? Optional.of(solved.solution()) : Optional.empty();
    }

    private static String failure(SolveResult result, String problem) {
        if (result instanceof SolveResult.Stalled stalled) {
            return PlanNotes.format(
                    "the solver stalled on %s, at a gap of %.1e and a residual of %.1e; look for costs or limits that"
                            + " differ by many orders of magnitude",
                    problem, stalled.best().relativeGap(), stalled.best().primalResidual());
        }
        return result instanceof SolveResult.Unbounded
                ? problem + " has no least cost; look for a negative price without a limit"
                : "the solver found no solution of " + problem;
    }
}

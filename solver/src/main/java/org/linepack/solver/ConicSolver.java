package org.linepack.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.solver.sparse.Cores;

/**
 * Solves {@link ConicProgram}s. When a program has the pattern of the last one, a solver reuses that analysis and
 * starts near that solution, so give each series of similar programs a solver of its own. It is not safe for use by several threads at once.
 */
public final class ConicSolver {
    private @Nullable KktSystem system;
    private @Nullable WarmStart warmStart;

    /** A solver that has analysed nothing yet. */
    public ConicSolver() {}

    /**
     * Minimises the program's cost. The same series of programs gives the same results, on any number of cores.
     *
     * @param relativeGap how far the cost may be from the least possible, as a share of the cost
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public SolveResult solve(ConicProgram program, double relativeGap) {
        if (!(relativeGap > 0 && Double.isFinite(relativeGap))) {
            throw new IllegalArgumentException("the relative gap must be positive, not " + relativeGap);
        }

        Reduction reduction = new Reduction(program);
        Optional<SolveResult> contradiction = reduction.contradiction();
        return contradiction.orElseGet(() -> Cores.occupyOne(() -> solve(reduction, relativeGap)));
    }

    private SolveResult solve(Reduction reduction, double relativeGap) {
        StandardForm form = reduction.form();
        KktSystem analysed = systemFor(form);
        WarmStart last = warmStart;
        warmStart = null;
        Iterate start = StartingPoint.cold(form, analysed);
        if (last != null) {
            last.blendInto(start, form);
        }
        InteriorPoint method = new InteriorPoint(form, analysed, start, relativeGap);
        InteriorPoint.Outcome outcome = method.run();
        return switch (outcome) {
            case SOLVED -> {
                warmStart = method.warmStart();
                yield new SolveResult.Solved(method.solution(reduction));
            }
            // A warm start must never be the reason for a stall, so that case gets a second, cold attempt.
            case STALLED ->
                last == null ? new SolveResult.Stalled(method.solution(reduction)) : solve(reduction, relativeGap);
            case INFEASIBLE -> method.proof(reduction);
            case UNBOUNDED -> new SolveResult.Unbounded();
        };
    }

    private KktSystem systemFor(StandardForm form) {
        if (system == null || !system.fits(form)) {
            warmStart = null;
            system = null; // Lets the old factors go before the new ones are allocated.
            system = new KktSystem(form);
        }
        system.load(form);
        return system;
    }
}

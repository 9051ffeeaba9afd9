package org.linepack.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.solver.sparse.Cores;

/**
 * Solves {@link ConicProgram}s. A solver keeps the analysis of the last program's pattern, so give each series of
 * similar programs a solver of its own. It is not safe for use by several threads at once.
 */
public final class ConicSolver {
    private @Nullable KktSystem system;

    /** A solver that has analysed nothing yet. */
    public ConicSolver() {}

    /**
     * Minimises the program's cost. Results do not depend on the number of cores.
     *
     * @param relativeGap how far the cost may be from the least possible, as a share of the cost
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public SolveResult solve(ConicProgram program, double relativeGap) {
        if (!(relativeGap > 0 && Double.isFinite(relativeGap))) {
            throw new IllegalArgumentException("the relative gap must be positive, not " + relativeGap);
        }
        ProgramFile.exportIfAsked(program, relativeGap);
        Reduction reduction = new Reduction(program);
        Optional<SolveResult> contradiction = reduction.contradiction();
        return contradiction.orElseGet(() -> Cores.occupyOne(() -> solve(reduction, relativeGap)));
    }

    private SolveResult solve(Reduction reduction, double relativeGap) {
        StandardForm form = reduction.form();
        if (system == null || !system.fits(form)) {
            system = null; // Lets the old factors go before the new ones are allocated.
            system = new KktSystem(form);
        }
        InteriorPoint method = new InteriorPoint(form, system, relativeGap);
        return switch (method.run()) {
            case SOLVED -> new SolveResult.Solved(method.solution(reduction));
            case STALLED -> new SolveResult.Stalled(method.solution(reduction));
            case INFEASIBLE -> method.proof(reduction);
            case UNBOUNDED -> new SolveResult.Unbounded();
        };
    }
}

package org.linepack.dayahead;

import java.util.function.Function;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** Solves a series of like programs of the pipeline, and mends those that have no solution. */
final class PipelineSolver {
    /** How often a {@link FeasibilitySearch} may mend one program before the planner gives up. */
    static final int MOST_SEARCHES = 4;

    /** A problem as it was written, and its solution. */
    record Solved<T>(T problem, Solution solution) {}

    private final GasDay day;
    private final PressureLimits limits;
    private final ConicSolver solver = new ConicSolver();

    PipelineSolver(GasDay day, PressureLimits limits) {
        this.day = day;
        this.limits = limits;
    }

    /** @throws PlanningException if the problem has no solution that may be published */
    <T> Solved<T> solve(Function<PipelineProgram, T> problem, double gap) {
        for (int searches = 0; ; searches++) {
            PipelineProgram pipeline = new PipelineProgram(new ConicProgram(), day, limits, false);
            T written = problem.apply(pipeline);
            SolveResult result = solver.solve(pipeline.program(), gap);
            if (Solves.isUsableStep(result) || searches == MOST_SEARCHES) {
                return new Solved<>(written, Solves.ofPipeline(result));
            }
            new FeasibilitySearch(day, limits, problem).run();
        }
    }
}

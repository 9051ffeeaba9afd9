package org.linepack.dayahead.gas;

import java.util.function.Function;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** Solves a series of like programs of the pipeline, and mends those that have no solution. */
public final class PipelineSolver {
    /** How often a {@link FeasibilitySearch} may mend one program before the planner gives up. */
    public static final int MOST_SEARCHES = 4;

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
            if (SolveTolerances.isUsableStep(result) || searches == MOST_SEARCHES) {
                return new Solved<>(written, SolveTolerances.ofPipeline(result));
            }
            new FeasibilitySearch(day, limits, problem).run();
        }
    }
}

package org.linepack.dayahead.coordination;

import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.NoSolutionFound;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.dayahead.gas.GasProblem;
import org.linepack.dayahead.gas.PipelineSolver;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.dayahead.power.PowerPlanner.Proposal;
import org.linepack.dayahead.power.PowerProblem;
import org.linepack.model.AdmmSettings;
import org.linepack.model.Table;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** Both networks in one program, solved again until the pipeline's tangents and modes have settled. */
public final class CentralSolve implements Negotiation {
    /** Outputs that move by less than this share between solves have settled, and so have their fuel curves' tangents. */
    private static final double SETTLED_SHARE = 1e-3;

    /** Outputs that still move after this many solves are moving among ties. */
    private static final int POLISHING_SOLVES = 20;

    /** An objective that still falls after this many solves is taken as it is. */
    private static final int GAINING_SOLVES = 60;

    private final PowerPlanner power;
    private final GasPlanner gas;
    private final PlanListener listener;
    private final PlanningClock stopwatch;
    private final ConicSolver solver = new ConicSolver();
    private int rounds;

    public CentralSolve(PowerPlanner power, GasPlanner gas, PlanListener listener, PlanningClock stopwatch) {
        this.power = power;
        this.gas = gas;
        this.listener = listener;
        this.stopwatch = stopwatch;
    }

    @Override
    public Agreement agree(Agreement start, double roughUsd) {
        // The grid alone finds most of the lines that matter, and a first point at which to straighten fuel curves.
        Table x = power.solve(start.gridTerms(), SolveTolerances.EXACT_GAP).sharedMw();
        AdmmSettings settings = power.day().source().settings().admm();
        Agreement state = new Agreement(x, start.multipliers(), settings.rho());
        String lack = "the central problem had not settled";
        int failures = 0;
        double lastObjective = Double.POSITIVE_INFINITY;
        for (int k = 1; k <= settings.maxIterations() && failures <= PipelineSolver.MOST_SEARCHES; k++) {
            listener.stage("central solve " + ++rounds);
            ConicProgram program = new ConicProgram();
            PowerProblem grid = power.addTo(program);
            GasProblem pipeline = gas.addTo(program, state.gasMw(), state.multipliers());
            pipeline.weighFuelCurves(state.multipliers());
            int[][] rows = tie(program, grid.shared(), pipeline.shared());
            SolveResult result = solver.solve(program, SolveTolerances.EXACT_GAP);
            try {
                Solution solution = SolveTolerances.ofPipeline(result);
                failures = 0;
                Optional<Proposal> proposal = power.accept(grid, solution);
                boolean settled = gas.offer(pipeline, solution, pipeline.learn(solution), power.holdIntervals())
                        .settled();
                // Changes of mode can go on gaining although each has stopped promising anything.
                boolean gaining = k <= GAINING_SOLVES && k > 1 && !gas.isLittle(lastObjective - solution.objective());
                lastObjective = solution.objective();
                Table before = state.gasMw();
                Table multipliers = Table.of(x.intervals(), x.elements(), (t, c) -> -solution.dual(rows[t][c]));
                state = new Agreement(pipeline.mw(solution), multipliers, settings.rho());
                if (!power.letFuelCutWhereDear(multipliers)
                        && proposal.isPresent()
                        && settled
                        && !gaining
                        && (k > POLISHING_SOLVES || isNear(before, state.gasMw()))) {
                    return state;
                }
            } catch (NoSolutionFound e) {
                lack = mend(state.gasMw(), ++failures).orElse(e.cause());
            }
            if (stopwatch.isUp()) {
                return state.stopped("time-limit", "at the time limit", k, lack);
            }
        }
        return state.stopped("no-agreement", "in the central problem", rounds, lack);
    }

    @Override
    public List<AdmmIteration> history() {
        return List.of();
    }

    @Override
    public int rounds() {
        return rounds;
    }

    /** If the pipeline has a solution of its own and the two together have none, units must give way to their fuel. */
    private Optional<String> mend(Table requestMw, int failures) {
        if (failures > 1) {
            power.letFuelCut();
        }
        try {
            gas.mend(requestMw);
            return Optional.empty();
        } catch (NoSolutionFound e) {
            return Optional.of(e.cause());
        }
    }

    private static boolean isNear(Table beforeMw, Table nowMw) {
        double movedMw = Table.of(
                        nowMw.intervals(), nowMw.elements(), (t, c) -> Math.abs(nowMw.get(t, c) - beforeMw.get(t, c)))
                .sum();
        return movedMw <= SETTLED_SHARE * Math.max(1, nowMw.sum());
    }

    /** x − z = 0. */
    private static int[][] tie(ConicProgram program, int[][] x, int[][] z) {
        int[][] rows = new int[x.length][x[0].length];
        for (int t = 0; t < rows.length; t++) {
            for (int c = 0; c < rows[t].length; c++) {
                rows[t][c] = program.equal(Linear.of(x[t][c]).add(-1, z[t][c]), 0);
            }
        }
        return rows;
    }
}

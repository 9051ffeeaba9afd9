package org.linepack.dayahead;

import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.PowerPlanner.Proposal;
import org.linepack.model.Table;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** Both networks in one program, solved again until the pipeline's relaxation is tight. */
final class Central implements Negotiation {
    private final PowerPlanner power;
    private final GasPlanner gas;
    private final PlanListener listener;
    private final ConicSolver solver = new ConicSolver();
    private int rounds;

    Central(PowerPlanner power, GasPlanner gas, PlanListener listener) {
        this.power = power;
        this.gas = gas;
        this.listener = listener;
    }

    @Override
    public Agreement agree(Agreement start) {
        // The grid alone finds most of the lines that matter, and a first point at which to straighten fuel curves.
        Table x = power.solve(rounds == 0 ? Terms.NONE : start.gridTerms(), Solves.SETTLED)
                .sharedMw();
        Agreement state = start;
        double costUsd = Double.NaN;
        int mostRounds = power.day().source().settings().admm().maxIterations();
        for (int k = 0; k < mostRounds; k++) {
            listener.stage("central solve " + ++rounds);
            Request request = new Request(x, state.multipliers(), 0, Solves.EXACT_GAP, power.holdIntervals());
            ConicProgram program = new ConicProgram();
            PowerProblem grid = power.addTo(program);
            GasProblem pipeline = gas.addTo(program, request);
            int[][] rows = tie(program, grid.shared(), pipeline.shared());

            SolveResult result = solver.solve(program, Solves.EXACT_GAP);
            if (result instanceof SolveResult.Infeasible proof) {
                if (k + 1 == mostRounds || !gas.recover(request)) {
                    throw Blame.heaviest(pipeline.blame(proof), "no schedule suits both networks");
                }
                continue;
            }
            Solution solution = Solves.ofPipeline(result);
            Optional<Proposal> proposal = power.accept(grid, solution);
            if (proposal.isPresent()) {
                x = proposal.get().sharedMw();
                Table multipliers = Table.of(x.intervals(), x.elements(), (t, c) -> -solution.dual(rows[t][c]));
                state = new Agreement(x, multipliers, start.rho(), List.of());
                double before = costUsd;
                costUsd = GridTotals.costUsd(power.day(), proposal.get().schedule());
                if (gas.learn(pipeline, solution, request).settled() && Solves.hasSettled(before, costUsd, costUsd)) {
                    return state;
                }
            }
        }
        return state.withFault("the central problem had not settled after " + mostRounds + " solves");
    }

    @Override
    public List<AdmmIteration> history() {
        return List.of();
    }

    @Override
    public int rounds() {
        return rounds;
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

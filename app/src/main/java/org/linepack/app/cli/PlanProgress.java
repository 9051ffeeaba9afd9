package org.linepack.app.cli;

import org.linepack.dayahead.PlanListener;
import org.linepack.model.Case;
import org.linepack.model.plan.AdmmIteration;

/** Shows the planner's iterations. */
final class PlanProgress implements PlanListener, AutoCloseable {
    private final Progress progress;
    private int iterations;

    PlanProgress(Case day, Terminal terminal) {
        progress = terminal.progress("Planning " + day.name(), Progress.UNKNOWN);
    }

    @Override
    public void iteration(AdmmIteration iteration) {
        iterations = iteration.iteration();
        progress.at(iterations, Terminal.format("iteration %d, %.3g MW apart", iterations, iteration.primalResidual()));
    }

    @Override
    public void stage(String what) {
        progress.at(iterations, what);
    }

    @Override
    public void close() {
        progress.close();
    }
}

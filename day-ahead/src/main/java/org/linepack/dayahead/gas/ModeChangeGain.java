package org.linepack.dayahead.gas;

import org.linepack.solver.Solution;

/**
 * Learns what changes of mode really gain. A solution's prices promise a gain for each change, but many a change leads
 * straight to another limit. Two solves of the same problem show how much of the promise is kept.
 */
final class ModeChangeGain {
    /** A promise is never discounted further, since the next change may be a real one. */
    private static final double LEAST_SHARE = 0.02;

    private double share = 1;
    private double promised;
    private double objective;

    /** The next solve is of another problem. */
    void newProblem() {
        promised = 0;
    }

    /** A solve's fit, with its changes of mode at what they are likely to gain. */
    LinearisationError expected(LinearisationError fit, Solution solution) {
        if (promised > 0) {
            double kept = Math.min(1, Math.abs(objective - solution.objective()) / promised);
            share = Math.max(LEAST_SHARE, Math.sqrt(share * kept));
        }
        promised = fit.modesWorth();
        objective = solution.objective();
        return new LinearisationError(
                fit.worstBar(), fit.totalBar(), fit.errorsWorth(), share * fit.modesWorth(), fit.digits(), fit.cells());
    }
}

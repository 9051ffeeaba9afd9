package org.linepack.solver;

import java.util.concurrent.CancellationException;

/** One run of Mehrotra's predictor-corrector method on the homogeneous embedding of a program. */
final class InteriorPoint {
    enum Outcome {
        SOLVED,
        INFEASIBLE,
        UNBOUNDED,
        STALLED
    }

    private static final int MOST_ITERATIONS = 200;
    /** A run has stalled after this many iterations that bring it no nearer to a solution or to a proof. */
    private static final int PATIENCE = 15;
    /** Above this the relative gap is no measure of progress, because the objective itself is still moving. */
    private static final double EARLY_GAP = 1e-2;
    /** Steps stop this far along the way to the boundary. */
    private static final double STEP_SHARE = 0.99;
    /** A proof that there is no optimum must hold to this share of its size. */
    private static final double PROOF_TOLERANCE = 1e-8;
    /** A run that can go no further settles for a proof that holds to this share. */
    private static final double LAST_PROOF_TOLERANCE = 1e-5;

    private final StandardForm form;
    private final double gap;
    private final Iterate point;
    private final Residuals residuals;
    private final NewtonStep step;
    private final Iterate best;
    private Accuracy accuracy;
    private Accuracy bestAccuracy;
    private double largestKappa;
    private int iterations;
    private int lastProgress;

    InteriorPoint(StandardForm form, KktSystem system, Iterate start, double gap) {
        this.form = form;
        this.gap = gap;
        point = start;
        residuals = new Residuals(form);
        step = new NewtonStep(form, system, point, residuals);
        accuracy = residuals.update(point);
        best = new Iterate(form);
        best.copyFrom(point);
        bestAccuracy = accuracy;
    }

    Outcome run() {
        while (!(accuracy.excess(gap) <= 1)) {
            Outcome proven = proven(PROOF_TOLERANCE);
            if (proven != Outcome.STALLED) {
                return proven;
            }
            if (iterations == MOST_ITERATIONS || iterations - lastProgress > PATIENCE || !advance()) {
                return proven(LAST_PROOF_TOLERANCE);
            }
            accuracy = residuals.update(point);
            noteProgress();
        }
        return Outcome.SOLVED;
    }

    /** Takes one step, unless rounding has ruined its direction. */
    private boolean advance() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the solve was interrupted");
        }
        step.linearise();
        step.predict();
        double shortfall = 1 - Math.min(1, step.longestStep());
        step.correct(shortfall * shortfall * shortfall, accuracy, Accuracy.residualTolerance(gap));
        double length = Math.min(1, STEP_SHARE * step.longestStep());
        if (!(length > 0)) {
            return false;
        }
        step.take(length);
        iterations++;
        return true;
    }

    private Outcome proven(double tolerance) {
        if (residuals.provesInfeasible(point, tolerance)) {
            return Outcome.INFEASIBLE;
        }
        return residuals.provesUnbounded(point, tolerance) ? Outcome.UNBOUNDED : Outcome.STALLED;
    }

    private void noteProgress() {
        if (accuracy.excess(gap) < bestAccuracy.excess(gap)) {
            best.copyFrom(point);
            bestAccuracy = accuracy;
            lastProgress = iterations;
            largestKappa = point.kappa;
        } else if (point.kappa > largestKappa || accuracy.relativeGap() > EARLY_GAP) {
            largestKappa = point.kappa;
            lastProgress = iterations;
        }
    }

    Solution solution(Reduction reduction) {
        return new Solution(reduction.values(best.x), reduction.duals(best.z, form.costUnit), bestAccuracy, iterations);
    }

    WarmStart warmStart() {
        return new WarmStart(form, best);
    }

    SolveResult proof(Reduction reduction) {
        return reduction.proof(point.z);
    }
}

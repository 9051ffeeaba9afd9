package org.linepack.gas;

import java.util.List;

/**
 * Solves one implicit step: mass balance at every node, and every branch's law and limits. It allocates nothing.
 */
final class NewtonSolver {
    /** How an iteration treats the corners of the branches' laws. */
    enum Pace {
        /** Takes whole steps and lets every branch turn the corner that it meets. It is quick, but can cycle. */
        BOLD,
        /** Stops at the first corner, which cannot cycle while flows rise with pressure (Katzenelson's method). */
        CAREFUL
    }

    /** Far below the millionth of a bar that tells a full delivery from a cut. */
    private static final double LAW_TOLERANCE_BAR = 1e-10;

    /** A node's balance holds to this, plus the rounding of its terms. */
    private static final double MASS_TOLERANCE_KG_PER_S = 1e-11;

    private static final double ROUNDING = 4e-15;
    private static final int BOLD_ITERATIONS = 25;

    /** Iterations allowed, besides a few corners for each branch. */
    private static final int SPARE_ITERATIONS = 100;

    /**
     * A junction with no pipe has no equation for its pressure while all its flows are at limits. The matrix gives it
     * this much storage for each unit of error, which points the step at the corner that frees one of them.
     */
    private static final double STAND_IN_STORAGE = 1e-3;

    private static final double LEAST_STORAGE_KG_PER_S_PER_BAR = 1e-14;

    /**
     * Moving such junctions leaves a rounding error of up to this in the valves between them. Near the solution, every
     * other iteration therefore holds them still, with this much storage.
     */
    private static final double STIRRED_KG_PER_S = 1e-4;

    private static final double STILLING_KG_PER_S_PER_BAR = 1e-3;

    private final int outside;
    private final Branch[] branches;
    private final Branch[] open;
    private final NodeMatrix matrix;
    private final double[] storageKgPerSPerBar;
    private final double[] surplusKgPerS;
    private final double[] turnoverKgPerS;
    private final double[] riseBar;
    private int openCount;
    private double largestError;
    private int worstNode;

    NewtonSolver(GasGrid grid, List<Branch> branches) {

        this.branches = branches.toArray(Branch[]::new);
        outside = grid.nodes();
        open = new Branch[branches.size()];
        matrix = new NodeMatrix(outside, branches);
        branches.forEach(branch -> branch.attach(matrix, outside));
        storageKgPerSPerBar = new double[outside];
        surplusKgPerS = new double[outside + 1];
        turnoverKgPerS = new double[outside + 1];
        riseBar = new double[outside + 1];
    }

    /** Moves {@code bar} and the branches from their guesses to the solution. Returns whether it got there. */
    boolean solve(GasStorage storage, double[] oldBar, double[] bar, double seconds, Pace pace) {
        prepare(storage, seconds);
        boolean straight = false;
        boolean turned = false;
        double standIn = 0;
        int iterations = pace == Pace.BOLD ? BOLD_ITERATIONS : SPARE_ITERATIONS + 4 * openCount;
        for (int iteration = 0; iteration < iterations; iteration++) {
            if (evaluate(oldBar, bar) && straight) {
                return true;
            }
            // Changing the storage at a corner could send the path back around it.
            if (!turned || pace == Pace.BOLD) {
                standIn = standInStorage(straight && iteration % 2 == 1);
            }
            findDirection(standIn);
            double toCorner = aimBranches();
            double share = Math.min(safeShare(bar), pace == Pace.BOLD ? 1 : toCorner);
            if (Double.isNaN(share)) {
                return false;
            }
            turned = advance(bar, share);
            straight = share == 1 && !turned;
        }
        return false;
    }

    /** The node furthest from balance at the last iteration. */
    int worstNode() {
        return worstNode;
    }

    private void prepare(GasStorage storage, double seconds) {
        openCount = 0;
        for (Branch branch : branches) {
            if (!branch.isShut()) {
                open[openCount++] = branch;
            }
        }
        for (int n = 0; n < outside; n++) {
            storageKgPerSPerBar[n] = storage.capacityKgPerBar(n) / seconds;
        }
        worstNode = 0;
    }

    /** Computes every drive and every node's surplus. Returns whether all are within tolerance. */
    private boolean evaluate(double[] oldBar, double[] bar) {
        for (int n = 0; n < outside; n++) {
            surplusKgPerS[n] = storageKgPerSPerBar[n] * (oldBar[n] - bar[n]);
            turnoverKgPerS[n] = storageKgPerSPerBar[n] * bar[n];
        }
        double errorBar = 0;
        for (int b = 0; b < openCount; b++) {
            Branch branch = open[b];
            branch.evaluate(bar);
            errorBar = Math.max(errorBar, branch.errorBar());
            surplusKgPerS[branch.from] -= branch.kgPerS;
            surplusKgPerS[branch.to] += branch.kgPerS;
            turnoverKgPerS[branch.from] += Math.abs(branch.kgPerS);
            turnoverKgPerS[branch.to] += Math.abs(branch.kgPerS);
        }
        double errorKgPerS = 0;
        for (int n = 0; n < outside; n++) {
            double beyondRounding = Math.abs(surplusKgPerS[n]) - ROUNDING * turnoverKgPerS[n];
            if (beyondRounding > errorKgPerS) {
                errorKgPerS = beyondRounding;
                worstNode = n;
            }
        }
        largestError = Math.max(errorBar, errorKgPerS);
        return errorBar <= LAW_TOLERANCE_BAR && errorKgPerS <= MASS_TOLERANCE_KG_PER_S;
    }

    private double standInStorage(boolean mayHoldStill) {
        return mayHoldStill && largestError < STIRRED_KG_PER_S
                ? STILLING_KG_PER_S_PER_BAR
                : Math.max(STAND_IN_STORAGE * largestError, LEAST_STORAGE_KG_PER_S_PER_BAR);
    }

    private void findDirection(double standIn) {
        matrix.clear();
        for (int n = 0; n < outside; n++) {
            matrix.addGround(n, storageKgPerSPerBar[n] > 0 ? storageKgPerSPerBar[n] : standIn);
        }
        System.arraycopy(surplusKgPerS, 0, riseBar, 0, outside);
        for (int b = 0; b < openCount; b++) {
            open[b].stamp(matrix, riseBar, outside);
        }
        matrix.solve(riseBar);
        riseBar[outside] = 0;
    }

    /** Returns the share of the step at which the first branch meets a corner. */
    private double aimBranches() {
        double share = 1;
        for (int b = 0; b < openCount; b++) {
            share = Math.min(share, open[b].aimStep(riseBar));
        }
        return share;
    }

    /** The largest share of the step that neither halves nor doubles any pressure. */
    private double safeShare(double[] bar) {
        double largest = 1;
        for (int n = 0; n < outside; n++) {
            double needed = riseBar[n] < 0 ? -2 * riseBar[n] : riseBar[n];
            if (!(needed <= bar[n])) {
                largest = Math.max(largest, needed / bar[n]);
            }
        }
        return 1 / largest;
    }

    private boolean advance(double[] bar, double share) {
        for (int n = 0; n < outside; n++) {
            bar[n] += share * riseBar[n];
        }
        boolean turned = false;
        for (int b = 0; b < openCount; b++) {
            turned |= open[b].advance(share);
        }
        return turned;
    }
}

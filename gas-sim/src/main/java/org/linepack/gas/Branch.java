package org.linepack.gas;

/**
 * A flow between two nodes, or between a node and the outside, that lies within limits and obeys a law.
 *
 * <p>The law is a <i>drive</i> in bar that rises with the pressure upstream and falls with the pressure downstream and
 * with the flow. Complementarity ties the two: the drive is zero while the flow is between its limits, positive only
 * at the upper one, and negative only at the lower one. Newton's method moves a point along that staircase.
 */
abstract class Branch {
    /**
     * The resistance, in bar per kg/s, given to an element that has none. It decides how parallel valves, compressors
     * and suppliers share a flow, and loses a ten-millionth of a bar at 1000 kg/s.
     */
    static final double IDEAL_BAR_PER_KG_PER_S = 1e-10;

    /** How far a flow may pass a limit, so that rounding does not flip a branch that rides one. */
    private static final double GIVE_KG_PER_S = 1e-10;

    /** The same for a drive that passes zero. */
    static final double GIVE_BAR = 1e-12;

    /** A first guess whose drive is beyond this suggests that a limit binds. It only saves iterations. */
    private static final double CLEAR_DRIVE_BAR = 0.003;

    /** The part of the staircase that the branch is on. */
    private enum Mode {
        LOWEST,
        FREE,
        HIGHEST
    }

    final int from;
    final int to;

    /** Set by {@link #evaluate}: the drive, ∂/∂p_from, −∂/∂p_to and −∂/∂flow. */
    double driveBar;

    double byFrom;
    double byTo;
    double byFlow;

    double kgPerS;

    private double lowestKgPerS;
    private double highestKgPerS;
    private Mode mode = Mode.LOWEST;

    /** At a limit, the drive that the limit holds back. */
    private double heldBar;

    /** The Newton step: in the flow while it is free, and else in the held drive. */
    private double move;

    private double reach;
    private int toFromSlot = -1;
    private int fromToSlot = -1;

    Branch(int from, int to) {
        this.from = from;
        this.to = to;
    }

    /** Sets the drive and its derivatives at these node pressures and the present flow. */
    abstract void evaluate(double[] bar);

    final void limit(double lowest, double highest) {
        lowestKgPerS = lowest;
        highestKgPerS = highest;
    }

    final void shut() {
        limit(0, 0);
        kgPerS = 0;
    }

    final boolean isShut() {
        return lowestKgPerS == 0 && highestKgPerS == 0;
    }

    /** Starts at a flow, or at a limit if the drive at these pressures points clearly to it. */
    final void guess(double[] bar, double flowKgPerS) {
        kgPerS = Math.max(lowestKgPerS, Math.min(highestKgPerS, flowKgPerS));
        mode = Mode.FREE;
        evaluate(bar);
        if (isFixed() || (driveBar > CLEAR_DRIVE_BAR && highestKgPerS < Double.POSITIVE_INFINITY)) {
            rest(Mode.HIGHEST, driveBar);
        } else if (driveBar < -CLEAR_DRIVE_BAR && lowestKgPerS > Double.NEGATIVE_INFINITY) {
            rest(Mode.LOWEST, driveBar);
        }
    }

    /** Starts at the upper limit. */
    final void guessFull(double[] bar) {
        kgPerS = highestKgPerS;
        evaluate(bar);
        rest(Mode.HIGHEST, Math.max(0, driveBar));
    }

    /** The flow without its give. */
    final double settledKgPerS() {
        return Math.max(lowestKgPerS, Math.min(highestKgPerS, kgPerS));
    }

    /** How far the law is from holding. */
    final double errorBar() {
        return mode == Mode.FREE ? Math.abs(driveBar) : 0;
    }

    final void attach(NodeMatrix matrix, int outside) {
        if (from != to && from != outside && to != outside) {
            toFromSlot = matrix.slot(to, from);
            fromToSlot = matrix.slot(from, to);
        }
    }

    /** Adds δflow = (drive + byFrom·δp_from − byTo·δp_to)/byFlow to the balances of both ends. */
    final void stamp(NodeMatrix matrix, double[] surplusKgPerS, int outside) {
        if (mode != Mode.FREE || from == to) {
            return;
        }
        double conductance = 1 / byFlow;
        surplusKgPerS[from] -= driveBar * conductance;
        surplusKgPerS[to] += driveBar * conductance;
        if (from == outside) {
            matrix.addGround(to, byTo * conductance);
        } else if (to == outside) {
            matrix.addGround(from, byFrom * conductance);
        } else {
            matrix.addTransfer(toFromSlot, byFrom * conductance);
            matrix.addTransfer(fromToSlot, byTo * conductance);
        }
    }

    /** Derives this branch's step from the pressures', and returns the share of it that reaches the next corner. */
    double aimStep(double[] riseBar) {
        double newDriveBar = driveBar + (byFrom * riseBar[from] - byTo * riseBar[to]);
        if (mode == Mode.FREE) {
            move = newDriveBar / byFlow;
            reach = reach(kgPerS, move, lowestKgPerS - GIVE_KG_PER_S, highestKgPerS + GIVE_KG_PER_S);
        } else if (isFixed()) {
            move = 0;
            reach = Double.POSITIVE_INFINITY;
        } else {
            move = newDriveBar - heldBar;
            reach = mode == Mode.LOWEST
                    ? reach(heldBar, move, Double.NEGATIVE_INFINITY, GIVE_BAR)
                    : reach(heldBar, move, -GIVE_BAR, Double.POSITIVE_INFINITY);
        }
        return reach;
    }

    /** Takes a share of the step, but stops at a corner and turns it. Returns whether it did. */
    boolean advance(double share) {
        boolean turns = reach <= share;
        if (turns && mode == Mode.FREE) {
            rest(move > 0 ? Mode.HIGHEST : Mode.LOWEST, 0);
        } else if (turns) {
            mode = Mode.FREE;
        } else if (mode == Mode.FREE) {
            kgPerS += share * move;
        } else {
            heldBar += share * move;
        }
        return turns;
    }

    /** The share of a move that takes a value to the edge of a range, or infinity if all of it stays inside. */
    static double reach(double value, double move, double lowest, double highest) {
        if (value + move > highest) {
            return Math.max(0, (highest - value) / move);
        }
        return value + move < lowest ? Math.max(0, (lowest - value) / move) : Double.POSITIVE_INFINITY;
    }

    private boolean isFixed() {
        return lowestKgPerS == highestKgPerS;
    }

    private void rest(Mode limit, double bar) {
        mode = limit;
        kgPerS = limit == Mode.LOWEST ? lowestKgPerS : highestKgPerS;
        heldBar = bar;
    }
}

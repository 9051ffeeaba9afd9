package org.linepack.dayahead;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.gas.Cell;
import org.linepack.gas.Friction;
import org.linepack.model.Table;

/**
 * Drives the relaxed friction of one trajectory to the true one.
 *
 * <p>Each cell and interval has a direction σ and one cone g ≥ K·f²/p̄, and loses σ·g of pressure. The flow may have
 * either sign, and σ follows it from one solve to the next. Once any cone is slack, every cell pays
 * w·(g − tangent of K·f²/p̄ at the last solution), which is linear and vanishes where the cone is tight.
 */
final class Tightening {
    /** The most that a cell's friction may be off in a plan that has settled. */
    static final double SLACK_BAR = 1e-3;

    /** The weight on Σg, in $/h per bar. Among equally cheap plans it picks the one with the highest pressures. */
    static final double FRICTION_WEIGHT = 1;

    private static final double FIRST_WEIGHT = 100;
    private static final double GROWTH = 3;
    private static final int NEAR_INTERVALS = 6;

    /** Beyond this the penalty would drown the costs in the solver's rounding. */
    private static final double MOST_WEIGHT = 1e7;

    /** A flow this small has no direction worth following. */
    private static final double STILL_KG_PER_S = 1e-6;

    /** The cell whose friction is furthest from its flow's. */
    record Worst(double bar, int interval, int cell) {}

    private final List<Cell> cells;
    private final Span span;
    private final int[][] direction;
    private final double[][] weight;
    private final boolean[][] crossed;
    private @Nullable Flows tangentAt;

    /** Starts with no penalty, and with the directions of some flows, given by interval and cell. */
    Tightening(List<Cell> cells, Span span, Table.Entry kgPerS) {
        this.cells = cells;
        this.span = span;
        direction = span.intervals()
                .mapToObj(t -> IntStream.range(0, cells.size())
                        .map(c -> kgPerS.at(t, c) < -STILL_KG_PER_S ? -1 : 1)
                        .toArray())
                .toArray(int[][]::new);
        weight = new double[span.length()][cells.size()];
        crossed = new boolean[span.length()][cells.size()];
    }

    /** A copy of part of the day. A branch that began with no penalty would drag the plan away from a tight solution. */
    Tightening branch(Span part) {
        Tightening branch = new Tightening(cells, part, (t, c) -> direction[t - span.first()][c]);
        Span rows = new Span(part.first() - span.first(), part.end() - span.first());
        Arrays.setAll(branch.weight, row -> weight[rows.first() + row].clone());
        branch.tangentAt = tangentAt == null ? null : tangentAt.rows(rows);
        return branch;
    }

    Span span() {
        return span;
    }

    int direction(int row, int cell) {
        return direction[row][cell];
    }

    boolean isPenalised() {
        return tangentAt != null;
    }

    /** Drops the tangent, which pins pressures to earlier solutions, and the weights with it. */
    void forget() {
        tangentAt = null;
        Arrays.stream(weight).forEach(row -> Arrays.fill(row, 0));
    }

    /** The cost of a cell's friction, flow and mean pressure, in that order. */
    double[] costs(int row, int c) {
        if (tangentAt == null) {
            return new double[] {FRICTION_WEIGHT, 0, 0};
        }
        // K·f²/p̄ is homogeneous, so its tangent has no constant term.
        Cell cell = cells.get(c);
        double kgPerS = tangentAt.cellKgPerS().get(row, c);
        double meanBar = tangentAt.meanBar(row, cell);
        double w = weight[row][c];
        return new double[] {
            FRICTION_WEIGHT + w,
            -w * Math.signum(kgPerS) * Friction.byFlow(cell.resistance(), kgPerS, meanBar),
            -w * Friction.byMeanPressure(cell.resistance(), Math.abs(kgPerS), meanBar)
        };
    }

    /**
     * Renews the tangent, the weights and the directions from a solution.
     *
     * @param exact whether every error counts. An inexact solve leaves all cones a little slack, which its duals tell
     *     from slack that the optimiser wants.
     * @return whether no cell that counts is off by more than the tolerance
     */
    boolean renew(Flows flows, double toleranceBar, boolean exact) {
        boolean[][] stubborn = new boolean[span.length()][cells.size()];
        boolean tight = true;
        for (int row = 0; row < stubborn.length; row++) {
            for (int c = 0; c < cells.size(); c++) {
                boolean wanted = flows.slackValue().get(row, c) > (FRICTION_WEIGHT + weight[row][c]) / 2;
                boolean opposed = opposes(flows, row, c);
                boolean off = errorBar(flows, row, c) > toleranceBar && (exact || wanted || opposed);
                // A flow that reverses once is mended by turning its cell, and a higher weight would only stiffen it.
                stubborn[row][c] = off && (!opposed || crossed[row][c]);
                crossed[row][c] = off && opposed;
                tight &= !off;
            }
        }
        if (!tight || isPenalised()) {
            raiseWeights(flows, stubborn);
            tangentAt = flows;
        }
        follow(flows);
        return tight;
    }

    /** Turns each cell to the direction of its flow, and says whether any turned. */
    boolean follow(Flows flows) {
        boolean turned = false;
        for (int row = 0; row < direction.length; row++) {
            int[] before = direction[row].clone();
            for (int c = 0; c < cells.size(); c++) {
                direction[row][c] *= opposes(flows, row, c) ? -1 : 1;
            }
            if (!Arrays.equals(before, direction[row])) {
                Loops.open(cells, direction[row], flows.cellKgPerS().row(row));
                turned |= !Arrays.equals(before, direction[row]);
            }
        }
        return turned;
    }

    /** Call this before the directions follow the solution. */
    Worst worst(Flows flows) {
        Worst worst = new Worst(0, span.first(), -1);
        for (int row = 0; row < direction.length; row++) {
            for (int c = 0; c < cells.size(); c++) {
                double bar = errorBar(flows, row, c);
                worst = bar > worst.bar() ? new Worst(bar, span.first() + row, c) : worst;
            }
        }
        return worst;
    }

    /** Weights only rise: lowering them cycles. */
    private void raiseWeights(Flows flows, boolean[][] stubborn) {
        for (int row = 0; row < stubborn.length; row++) {
            for (int c = 0; c < cells.size(); c++) {
                double grown =
                        Math.max(FIRST_WEIGHT, isNear(stubborn, row, c) ? GROWTH * weight[row][c] : weight[row][c]);
                weight[row][c] = Math.min(
                        MOST_WEIGHT, Math.max(grown, 2 * flows.slackValue().get(row, c)));
            }
        }
    }

    /** Slack that is priced out of one interval moves to the next, so its neighbours in time are raised with it. */
    private static boolean isNear(boolean[][] stubborn, int row, int c) {
        for (int r = Math.max(0, row - NEAR_INTERVALS); r < Math.min(stubborn.length, row + NEAR_INTERVALS + 1); r++) {
            if (stubborn[r][c]) {
                return true;
            }
        }
        return false;
    }

    private boolean opposes(Flows flows, int row, int c) {
        return direction[row][c] * flows.cellKgPerS().get(row, c) < -STILL_KG_PER_S;
    }

    private double errorBar(Flows flows, int row, int c) {
        Cell cell = cells.get(c);
        double trueBar = Friction.lossBar(cell.resistance(), flows.cellKgPerS().get(row, c), flows.meanBar(row, cell));
        return Math.abs(direction[row][c] * flows.frictionBar().get(row, c) - trueBar)
                + (opposes(flows, row, c) ? 2 * cell.lossBar() : 0);
    }
}

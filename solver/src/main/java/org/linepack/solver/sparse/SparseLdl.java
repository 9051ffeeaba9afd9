package org.linepack.solver.sparse;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * The multifrontal factorisation L·D·Lᵀ of a symmetric quasi-definite matrix: one whose leading block is positive
 * definite and whose trailing block is negative definite. Such a matrix can be factored in any order, so the pattern is
 * analysed once and no pivots are searched for.
 */
public final class SparseLdl {
    private static final int ROOT = Supernodes.ROOT;

    private final int positive;
    private final Supernodes nodes;
    private final Subtrees runs;
    private final FrontalEntries entries;
    /** Where each row of each supernode lies in its parent's front. */
    private final int[] placeInParent;
    /** The updates that pass to the trunk, which another thread may take up. All others go straight to the parent. */
    private final double[][] trunkUpdates;
    /** The fronts that have received an update and wait for their turn. */
    private final @Nullable Front[] openFronts;

    private final int[] childCount;
    private final double[] factor;
    private final int[] factorStart;
    private final double[] inverseDiagonal;
    private final Substitution substitution;
    private final Queue<Fronts> idleFronts = new ConcurrentLinkedQueue<>();
    private final int largestHeight;

    /**
     * Analyses a pattern. Each entry is given in either triangle, and entries given more than once add up.
     *
     * @param positive the size of the positive definite block
     */
    public SparseLdl(int size, int positive, int[] rows, int[] columns) {
        this.positive = positive;
        Graph graph = Graph.of(size, rows, columns);
        nodes = new Supernodes(graph, Ordering.best(graph));
        runs = new Subtrees(nodes);
        entries = new FrontalEntries(nodes, rows, columns);
        placeInParent = new int[nodes.rows.length];
        trunkUpdates = new double[nodes.count][];
        childCount = new int[nodes.count];
        openFronts = new Front[nodes.count];
        factorStart = new int[nodes.count + 1];
        int height = 1;
        for (int s = 0; s < nodes.count; s++) {
            factorStart[s + 1] = Math.addExact(factorStart[s], nodes.entries(s));
            height = Math.max(height, nodes.height(s));
            if (nodes.parent[s] != ROOT) {
                linkToParent(s, nodes.parent[s]);
            }
        }
        largestHeight = height;
        factor = new double[factorStart[nodes.count]];
        inverseDiagonal = new double[size];
        substitution = new Substitution(nodes, runs, factor, factorStart, inverseDiagonal);
    }

    private void linkToParent(int s, int parent) {
        childCount[parent]++;
        int at = nodes.rowStart[parent];
        for (int k = nodes.rowStart[s] + nodes.width(s); k < nodes.rowStart[s + 1]; k++) {
            while (nodes.rows[at] != nodes.rows[k]) {
                at++;
            }
            placeInParent[k] = at - nodes.rowStart[parent];
        }
        if (runs.inTrunk[parent]) {
            long size = (long) nodes.height(s) - nodes.width(s);
            trunkUpdates[s] = new double[Math.toIntExact(size * (size + 1) / 2)];
        }
    }

    /** Factors the matrix with these values, one for each entry of the pattern. */
    public void factor(double[] values) {
        AtomicIntegerArray waitingFor = new AtomicIntegerArray(childCount);
        for (int s : runs.trunk) {
            if (childCount[s] == 0) {
                factorRange(s, s + 1, values, waitingFor);
            }
        }
        Cores.forEach(runs.count(), r -> factorRange(runs.first[r], runs.end[r], values, waitingFor));
    }

    /** Whoever finishes the last child of a supernode of the trunk goes on to that supernode. */
    private void factorRange(int first, int end, double[] values, AtomicIntegerArray waitingFor) {
        Fronts idle = idleFronts.poll();
        Fronts fronts = idle == null ? new Fronts(largestHeight) : idle;
        for (int s = first; s < end; s++) {
            int ready = s;
            do {
                factorSupernode(ready, values, fronts);
                ready = nodes.parent[ready];
            } while (ready != ROOT && runs.inTrunk[ready] && waitingFor.decrementAndGet(ready) == 0);
        }
        idleFronts.add(fronts);
    }

    private void factorSupernode(int s, double[] values, Fronts fronts) {
        int width = nodes.width(s);
        int height = nodes.height(s);
        int parent = nodes.parent[s];
        Front front = open(s, fronts);
        entries.addTo(front, s, values);
        for (int child = nodes.firstChild[s]; runs.inTrunk[s] && child != ROOT; child = nodes.nextSibling[child]) {
            int from = nodes.rowStart[child] + nodes.width(child);
            front.addUpdate(trunkUpdates[child], placeInParent, from, nodes.rowStart[child + 1]);
        }
        front.eliminate(width, positivePivots(s), height);
        if (parent != ROOT && runs.inTrunk[parent]) {
            front.saveUpdate(width, height, trunkUpdates[s]);
        } else if (parent != ROOT) {
            front.passUpdate(width, height, open(parent, fronts).columns, placeInParent, nodes.rowStart[s]);
        }
        front.takeFactor(width, height, factor, factorStart[s], inverseDiagonal, nodes.firstColumn[s]);
        openFronts[s] = null;
        fronts.giveBack(front);
    }

    private Front open(int s, Fronts fronts) {
        Front front = openFronts[s];
        if (front == null) {
            front = fronts.take(nodes.height(s));
            openFronts[s] = front;
        }
        return front;
    }

    private int positivePivots(int s) {
        int count = 0;
        while (count < nodes.width(s) && nodes.order[nodes.firstColumn[s] + count] < positive) {
            count++;
        }
        return count;
    }

    /** Overwrites the leading entries of a right-hand side with the solution. */
    public void solve(double[] vector) {
        substitution.solve(vector);
    }

    /** The rows in the order of their elimination. */
    public int[] order() {
        return nodes.order.clone();
    }
}

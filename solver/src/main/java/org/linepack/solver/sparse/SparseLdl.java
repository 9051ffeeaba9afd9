package org.linepack.solver.sparse;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;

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
    /** The updates that pass to the trunk, which another thread may take up. All others stay on a stack. */
    private final double[][] trunkUpdates;

    private final int[] childCount;
    private final int[] lastChild;
    private final int[] previousSibling;
    private final double[] factor;
    private final int[] factorStart;
    private final double[] inverseDiagonal;
    private final Substitution substitution;
    private final Queue<Front> idleFronts = new ConcurrentLinkedQueue<>();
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
        lastChild = Graph.filled(nodes.count, ROOT);
        previousSibling = new int[nodes.count];
        factorStart = new int[nodes.count + 1];
        int height = 0;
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
        previousSibling[s] = lastChild[parent];
        lastChild[parent] = s;
        int at = nodes.rowStart[parent];
        for (int k = nodes.rowStart[s] + nodes.width(s); k < nodes.rowStart[s + 1]; k++) {
            while (nodes.rows[at] != nodes.rows[k]) {
                at++;
            }
            placeInParent[k] = at - nodes.rowStart[parent];
        }
        if (runs.inTrunk[parent]) {
            trunkUpdates[s] = new double[Front.triangle(nodes.height(s) - nodes.width(s))];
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
        Front idle = idleFronts.poll();
        Front front = idle == null ? new Front(largestHeight) : idle;
        for (int s = first; s < end; s++) {
            int ready = s;
            do {
                factorSupernode(ready, values, front);
                ready = nodes.parent[ready];
            } while (ready != ROOT && runs.inTrunk[ready] && waitingFor.decrementAndGet(ready) == 0);
        }
        idleFronts.add(front);
    }

    private void factorSupernode(int s, double[] values, Front front) {
        entries.addTo(front, s, values);
        for (int child = lastChild[s]; child != ROOT; child = previousSibling[child]) {
            int from = nodes.rowStart[child] + nodes.width(child);
            int size = nodes.rowStart[child + 1] - from;
            if (runs.inTrunk[s]) {
                front.add(trunkUpdates[child], 0, placeInParent, from, size);
            } else {
                front.addFromStack(placeInParent, from, size);
            }
        }
        int width = nodes.width(s);
        int height = nodes.height(s);
        int positivePivots = 0;
        while (positivePivots < width && nodes.order[nodes.firstColumn[s] + positivePivots] < positive) {
            positivePivots++;
        }
        front.eliminate(width, positivePivots, height);
        front.takeFactor(width, height, factor, factorStart[s], inverseDiagonal, nodes.firstColumn[s]);
        if (trunkUpdates[s] == null) {
            front.pushUpdate(width, height);
        } else {
            front.takeUpdate(width, height, trunkUpdates[s], 0);
        }
    }

    /** Overwrites the leading entries of a right-hand side with the solution. */
    public void solve(double[] vector) {
        substitution.solve(vector);
    }

    /** The rows in the order of their elimination. */
    public int[] order() {
        return nodes.order.clone();
    }

    /** The number of entries stored below the diagonal of L. */
    public int factorEntries() {
        return factor.length;
    }
}

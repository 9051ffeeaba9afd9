package org.linepack.solver.sparse;

import java.util.Arrays;

/** Chooses the order of elimination: minimum degree, with any dense vertices last. */
final class Ordering {
    /** A vertex with more neighbours than this times √size goes last, because it would slow every step. */
    private static final double DENSE = 10;

    private Ordering() {}

    static EliminationTree best(Graph graph) {
        int[] order = new int[graph.size];
        int[] sparse = new int[graph.size];
        int count = 0;
        for (int v = 0, last = graph.size; v < graph.size; v++) {
            if (graph.degree(v) > DENSE * Math.sqrt(graph.size)) {
                order[--last] = v;
            } else {
                sparse[count++] = v;
            }
        }
        int[] local = MinimumDegree.order(count == graph.size ? graph : graph.among(Arrays.copyOf(sparse, count)));
        for (int i = 0; i < count; i++) {
            order[i] = sparse[local[i]];
        }
        return new EliminationTree(graph, order);
    }
}

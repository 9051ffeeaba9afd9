package org.linepack.solver.sparse;

/** Chooses the order of elimination. */
final class Ordering {
    private Ordering() {}

    static EliminationTree best(Graph graph) {
        return new EliminationTree(graph, MinimumDegree.order(graph, graph.size));
    }
}

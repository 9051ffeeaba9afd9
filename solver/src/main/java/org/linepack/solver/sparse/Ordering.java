package org.linepack.solver.sparse;

/** Chooses the order of elimination: minimum degree, or nested dissection where that pays for itself. */
final class Ordering {
    /** With fewer operations a vertex than this, minimum degree was as good on every pipeline that was tried. */
    private static final double WORTH_DISSECTING = 10_000;
    /** A vertex with more neighbours than this times √size goes last, because it would slow every step. */
    private static final double DENSE = 10;

    private static final byte SPARSE_SIDE = 0;
    private static final byte DENSE_SIDE = 1;

    private Ordering() {}

    static EliminationTree best(Graph graph) {
        int[] order = new int[graph.size];
        Piece sparse = withoutDenseVertices(graph, order);
        sparse.orderByMinimumDegree(order);
        EliminationTree byDegree = new EliminationTree(graph, order.clone());
        if (byDegree.operations() < WORTH_DISSECTING * graph.size) {
            return byDegree;
        }
        NestedDissection.order(sparse, order);
        EliminationTree dissected = new EliminationTree(graph, order);
        return dissected.operations() < byDegree.operations() ? dissected : byDegree;
    }

    private static Piece withoutDenseVertices(Graph graph, int[] order) {
        byte[] sides = new byte[graph.size];
        int sparse = graph.size;
        for (int v = 0; v < graph.size; v++) {
            if (graph.degree(v) > DENSE * Math.sqrt(graph.size)) {
                sides[v] = DENSE_SIDE;
                order[--sparse] = v;
            }
        }
        Piece whole = Piece.whole(graph);
        return sparse == graph.size ? whole : whole.part(sides, SPARSE_SIDE, 0, false);
    }
}

package org.linepack.solver.sparse;

/** The elimination tree of an ordering, and the size of each column of its factor. Columns are counted in that order. */
final class EliminationTree {
    static final int ROOT = -1;

    final int[] order;
    final int[] parent;
    /** The entries of each column of L below the diagonal. */
    final int[] below;

    EliminationTree(Graph graph, int[] order) {
        this.order = order;
        parent = Graph.filled(graph.size, ROOT);
        below = new int[graph.size];
        int[] position = Graph.inverse(order);
        int[] reachedFrom = new int[graph.size];
        for (int row = 0; row < graph.size; row++) {
            countRow(graph, position, reachedFrom, row);
        }
    }

    /** A row of L is the union of the tree's paths from that row's entries in the matrix up to its diagonal. */
    private void countRow(Graph graph, int[] position, int[] reachedFrom, int row) {
        reachedFrom[row] = row;
        for (int k = graph.start[order[row]]; k < graph.start[order[row] + 1]; k++) {
            for (int j = position[graph.neighbour[k]]; j < row && reachedFrom[j] != row; j = parent[j]) {
                reachedFrom[j] = row;
                below[j]++;
                if (parent[j] == ROOT) {
                    parent[j] = row;
                }
            }
        }
    }

    /** The floating-point operations of one factorisation. */
    double operations() {
        double sum = 0;
        for (int count : below) {
            sum += (double) count * count;
        }
        return sum;
    }
}

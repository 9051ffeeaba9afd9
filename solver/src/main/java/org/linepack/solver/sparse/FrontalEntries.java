package org.linepack.solver.sparse;

import java.util.Arrays;

/** The matrix's entries sorted by supernode, each with its place in that supernode's front. */
final class FrontalEntries {
    private final int[] start;
    private final int[] source;
    private final int[] frontRow;
    private final int[] frontColumn;

    FrontalEntries(Supernodes nodes, int[] rows, int[] columns) {
        int[] position = Graph.inverse(nodes.order);
        int[] supernodeOf = new int[position.length];
        for (int s = 0; s < nodes.count; s++) {
            Arrays.fill(supernodeOf, nodes.firstColumn[s], nodes.firstColumn[s + 1], s);
        }
        start = new int[nodes.count + 1];
        for (int k = 0; k < rows.length; k++) {
            start[supernodeOf[Math.min(position[rows[k]], position[columns[k]])] + 1]++;
        }
        Graph.accumulate(start);
        source = new int[rows.length];
        frontRow = new int[rows.length];
        frontColumn = new int[rows.length];
        int[] next = start.clone();
        for (int k = 0; k < rows.length; k++) {
            int column = Math.min(position[rows[k]], position[columns[k]]);
            int row = Math.max(position[rows[k]], position[columns[k]]);
            int s = supernodeOf[column];
            int at = next[s]++;
            source[at] = k;
            frontColumn[at] = column - nodes.firstColumn[s];
            frontRow[at] =
                    Arrays.binarySearch(nodes.rows, nodes.rowStart[s], nodes.rowStart[s + 1], row) - nodes.rowStart[s];
        }
    }

    void addTo(Front front, int s, double[] values) {
        double[][] columns = front.columns;
        for (int k = start[s]; k < start[s + 1]; k++) {
            columns[frontColumn[k]][frontRow[k]] += values[source[k]];
        }
    }
}

package org.linepack.solver.sparse;

import java.util.Arrays;

/**
 * A part of a graph that is still to be ordered. Its first {@code inner} vertices are its own; the rest are a halo of
 * their neighbours, which will be eliminated later.
 */
final class Piece {
    final Graph graph;
    final int inner;
    /** The whole graph's index of each vertex. */
    final int[] label;
    /** Where this piece's vertices start in the whole order. */
    final int offset;

    private Piece(Graph graph, int inner, int[] label, int offset) {
        this.graph = graph;
        this.inner = inner;
        this.label = label;
        this.offset = offset;
    }

    static Piece whole(Graph graph) {
        int[] label = new int[graph.size];
        Arrays.setAll(label, v -> v);
        return new Piece(graph, graph.size, label, 0);
    }

    /** The inner vertices on one side, with their neighbours as the halo or with no halo. */
    Piece part(byte[] sides, byte side, int partOffset, boolean withHalo) {
        int[] local = Graph.filled(graph.size, -1);
        int[] members = new int[graph.size];
        int size = 0;
        int edges = 0;
        for (int v = 0; v < inner; v++) {
            if (sides[v] == side) {
                local[v] = size;
                members[size++] = v;
                edges += graph.degree(v);
            }
        }
        int own = size;
        for (int m = 0; withHalo && m < own; m++) {
            for (int k = graph.start[members[m]]; k < graph.start[members[m] + 1]; k++) {
                int v = graph.neighbour[k];
                if (local[v] < 0) {
                    local[v] = size;
                    members[size++] = v;
                    edges += graph.degree(v);
                }
            }
        }
        int[] start = new int[size + 1];
        int[] neighbour = new int[edges];
        int[] partLabel = new int[size];
        for (int m = 0, end = 0; m < size; m++) {
            partLabel[m] = label[members[m]];
            for (int k = graph.start[members[m]]; k < graph.start[members[m] + 1]; k++) {
                int v = local[graph.neighbour[k]];
                if (v >= 0 && (m < own || v < own)) {
                    neighbour[end++] = v;
                }
            }
            start[m + 1] = end;
        }
        return new Piece(new Graph(start, neighbour), own, partLabel, partOffset);
    }

    void orderByMinimumDegree(int[] order) {
        int[] local = MinimumDegree.order(graph, inner);
        for (int i = 0; i < inner; i++) {
            order[offset + i] = label[local[i]];
        }
    }
}

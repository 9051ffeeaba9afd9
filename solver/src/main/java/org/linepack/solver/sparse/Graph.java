package org.linepack.solver.sparse;

import java.util.Arrays;

/** An undirected graph: the neighbours of v are {@code neighbour[start[v]]} up to {@code neighbour[start[v + 1]]}. */
final class Graph {
    final int size;
    final int[] start;
    final int[] neighbour;

    Graph(int[] start, int[] neighbour) {
        this.size = start.length - 1;
        this.start = start;
        this.neighbour = neighbour;
    }

    /** The graph of a symmetric matrix's entries, without its diagonal and without repeats. */
    static Graph of(int size, int[] rows, int[] columns) {
        int[] start = new int[size + 1];
        for (int k = 0; k < rows.length; k++) {
            start[rows[k] + 1]++;
            start[columns[k] + 1]++;
        }
        accumulate(start);
        int[] next = start.clone();
        int[] neighbour = new int[start[size]];
        for (int k = 0; k < rows.length; k++) {
            neighbour[next[rows[k]]++] = columns[k];
            neighbour[next[columns[k]]++] = rows[k];
        }
        int[] seenFrom = filled(size, -1);
        int kept = 0;
        for (int v = 0; v < size; v++) {
            int from = start[v];
            start[v] = kept;
            seenFrom[v] = v;
            for (int k = from; k < next[v]; k++) {
                if (seenFrom[neighbour[k]] != v) {
                    seenFrom[neighbour[k]] = v;
                    neighbour[kept++] = neighbour[k];
                }
            }
        }
        start[size] = kept;
        return new Graph(start, Arrays.copyOf(neighbour, kept));
    }

    /** The edges between some vertices, which are numbered by their place in the list. */
    Graph among(int[] vertices) {
        int[] local = filled(size, -1);
        for (int i = 0; i < vertices.length; i++) {
            local[vertices[i]] = i;
        }
        int[] starts = new int[vertices.length + 1];
        int[] kept = new int[neighbour.length];
        for (int i = 0, end = 0; i < vertices.length; i++) {
            for (int k = start[vertices[i]]; k < start[vertices[i] + 1]; k++) {
                if (local[neighbour[k]] >= 0) {
                    kept[end++] = local[neighbour[k]];
                }
            }
            starts[i + 1] = end;
        }
        return new Graph(starts, kept);
    }

    int degree(int v) {
        return start[v + 1] - start[v];
    }

    /** Turns counts into running totals. */
    static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    static int[] filled(int size, int value) {
        int[] array = new int[size];
        Arrays.fill(array, value);
        return array;
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }
}

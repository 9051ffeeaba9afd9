package org.linepack.solver.sparse;

import java.util.Arrays;

/**
 * The columns of L in groups that share their rows, so that each group is one dense block. Groups are numbered children
 * first, and the columns of a subtree are consecutive.
 */
final class Supernodes {
    static final int ROOT = EliminationTree.ROOT;

    /** A child joins its parent if that stores only this many more zeros: less than handling it apart would cost. */
    private static final int FREE_ZEROS = 12;
    /** It also joins while zeros stay below this share of the joint block. */
    private static final double ZERO_SHARE = 0.08;

    final int count;
    /** The matrix's index of each column. */
    final int[] order;

    final int[] firstColumn;
    final int[] parent;
    final int[] firstChild;
    final int[] nextSibling;
    /** The rows of supernode s, ascending and its own columns first, start at {@code rows[rowStart[s]]}. */
    final int[] rowStart;

    final int[] rows;

    Supernodes(Graph graph, EliminationTree tree) {
        int[] top = amalgamate(tree);
        int[] tops = postorder(tree, top);
        count = tops.length;
        int[] number = new int[graph.size];
        for (int s = 0; s < count; s++) {
            number[tops[s]] = s;
        }
        int[] supernodeOfVertex = new int[graph.size];
        firstColumn = new int[count + 1];
        for (int j = 0; j < graph.size; j++) {
            supernodeOfVertex[tree.order[j]] = number[top[j]];
            firstColumn[number[top[j]] + 1]++;
        }
        Graph.accumulate(firstColumn);
        // Within a block the order is free. The matrix's own puts positive pivots first, which is the stabler one.
        order = new int[graph.size];
        int[] next = firstColumn.clone();
        for (int v = 0; v < graph.size; v++) {
            order[next[supernodeOfVertex[v]]++] = v;
        }
        parent = new int[count];
        firstChild = Graph.filled(count, ROOT);
        nextSibling = Graph.filled(count, ROOT);
        rowStart = new int[count + 1];
        for (int s = count - 1; s >= 0; s--) {
            int above = tree.parent[tops[s]];
            parent[s] = above == ROOT ? ROOT : number[top[above]];
            if (above != ROOT) {
                nextSibling[s] = firstChild[parent[s]];
                firstChild[parent[s]] = s;
            }
            rowStart[s + 1] = width(s) + tree.below[tops[s]];
        }
        Graph.accumulate(rowStart);
        rows = new int[rowStart[count]];
        int[] position = Graph.inverse(order);
        int[] listedIn = Graph.filled(graph.size, ROOT);
        for (int s = 0; s < count; s++) {
            listRows(s, graph, position, listedIn);
        }
    }

    int width(int s) {
        return firstColumn[s + 1] - firstColumn[s];
    }

    int height(int s) {
        return rowStart[s + 1] - rowStart[s];
    }

    /** The entries that supernode s holds below the diagonal. */
    int entries(int s) {
        long width = width(s);
        return Math.toIntExact(width * height(s) - width * (width + 1) / 2);
    }

    /** For each column, the last column of its supernode. */
    private static int[] amalgamate(EliminationTree tree) {
        int size = tree.parent.length;
        int[] width = Graph.filled(size, 1);
        long[] zeros = new long[size];
        boolean[] joined = new boolean[size];
        for (int j = 0; j < size; j++) {
            int above = tree.parent[j];
            if (above == ROOT) {
                continue;
            }
            long added = (long) width[j] * (width[above] + tree.below[above] - tree.below[j]);
            long jointWidth = (long) width[j] + width[above];
            long jointZeros = zeros[j] + zeros[above] + added;
            long jointEntries = jointWidth * (jointWidth + 1) / 2 + jointWidth * tree.below[above];
            if (added <= FREE_ZEROS || jointZeros <= ZERO_SHARE * jointEntries) {
                joined[j] = true;
                width[above] += width[j];
                zeros[above] = jointZeros;
            }
        }
        int[] top = new int[size];
        for (int j = size - 1; j >= 0; j--) {
            top[j] = joined[j] ? top[tree.parent[j]] : j;
        }
        return top;
    }

    /** The last columns of the supernodes, each subtree together and before its root. */
    private static int[] postorder(EliminationTree tree, int[] top) {
        int size = top.length;
        int[] subtreeSize = new int[size];
        int total = 0;
        for (int j = 0; j < size; j++) {
            if (top[j] == j) {
                total++;
                subtreeSize[j]++;
                if (tree.parent[j] != ROOT) {
                    subtreeSize[top[tree.parent[j]]] += subtreeSize[j];
                }
            }
        }
        int[] tops = new int[total];
        int[] freeBelow = new int[size];
        for (int j = size - 1; j >= 0; j--) {
            if (top[j] != j) {
                continue;
            }
            if (tree.parent[j] == ROOT) {
                freeBelow[j] = total - 1;
                total -= subtreeSize[j];
            } else {
                freeBelow[j] = freeBelow[top[tree.parent[j]]] - 1;
                freeBelow[top[tree.parent[j]]] -= subtreeSize[j];
            }
            tops[freeBelow[j]] = j;
        }
        return tops;
    }

    private void listRows(int s, Graph graph, int[] position, int[] listedIn) {
        int end = rowStart[s];
        int last = firstColumn[s + 1] - 1;
        for (int j = firstColumn[s]; j <= last; j++) {
            rows[end++] = j;
        }
        for (int j = firstColumn[s]; j <= last; j++) {
            for (int k = graph.start[order[j]]; k < graph.start[order[j] + 1]; k++) {
                int row = position[graph.neighbour[k]];
                if (row > last && listedIn[row] != s) {
                    listedIn[row] = s;
                    rows[end++] = row;
                }
            }
        }
        for (int child = firstChild[s]; child != ROOT; child = nextSibling[child]) {
            for (int k = rowStart[child] + width(child); k < rowStart[child + 1]; k++) {
                if (rows[k] > last && listedIn[rows[k]] != s) {
                    listedIn[rows[k]] = s;
                    rows[end++] = rows[k];
                }
            }
        }
        Arrays.sort(rows, rowStart[s] + width(s), end);
    }
}

package org.linepack.solver.sparse;

import java.util.Arrays;

/**
 * The approximate minimum degree ordering of Amestoy, Davis and Duff, choosing pivots by Rothberg and Eisenstat's
 * approximate fill. On a pipeline's day that takes about half the operations of choosing by degree alone.
 *
 * <p>An eliminated vertex becomes an <i>element</i>, which stands for the clique of its neighbours. Each remaining
 * vertex lists its elements first, then the neighbours that no element covers. Vertices with the same list are merged
 * and carry a weight.
 */
final class MinimumDegree {
    private static final int NONE = -1;
    private static final int STEPS_PER_DEGREE = 4;
    private static final int[] ABSORBED = {};

    private final int[] start;
    private final int[] list;
    private final int[] length;
    private final int[] elementCount;
    private final int[] weight;
    private final int[] degree;
    private final int[][] members;
    private final int[] nextMerged;
    private final int[] lastMerged;

    private final int[] inClique;
    private final int[] countedFor;
    private final int[] outsideWeight;
    private final int[] hash;
    private final int[] hashHead;
    private final int[] hashNext;
    private final int[] compared;
    private int comparison;
    private final int[] clique;
    private int cliqueSize;

    private final Buckets queue;
    private final int[] order;
    private int ordered;

    private MinimumDegree(Graph graph) {
        int size = graph.size;

        start = graph.start;
        list = graph.neighbour.clone();
        length = new int[size];
        elementCount = new int[size];
        weight = Graph.filled(size, 1);
        degree = new int[size];
        members = new int[size][];
        nextMerged = Graph.filled(size, NONE);
        lastMerged = new int[size];
        inClique = Graph.filled(size, NONE);
        countedFor = Graph.filled(size, NONE);
        outsideWeight = new int[size];
        hash = new int[size];
        hashHead = Graph.filled(size, NONE);
        hashNext = new int[size];
        compared = new int[size];
        clique = new int[size];
        queue = new Buckets(size, size + 1);
        order = new int[size];
        for (int v = 0; v < size; v++) {
            length[v] = graph.degree(v);
            degree[v] = length[v];
            lastMerged[v] = v;
            queue.add(v, score(v, 0));
        }
    }

    /** The vertices, in the order to eliminate them. */
    static int[] order(Graph graph) {
        MinimumDegree state = new MinimumDegree(graph);
        while (state.ordered < graph.size) {
            state.eliminate(state.queue.removeLowest());
        }
        return state.order;
    }

    private void eliminate(int pivot) {
        emit(pivot);
        gatherClique(pivot);
        weighElementsOutsideClique(pivot);
        for (int c = 0; c < cliqueSize; c++) {
            prune(clique[c], pivot);
        }
        for (int c = 0; c < cliqueSize; c++) {
            mergeTwins(clique[c]);
        }
        becomeElement(pivot);
    }

    private void emit(int vertex) {
        for (int v = vertex; v != NONE; v = nextMerged[v]) {
            order[ordered++] = v;
        }
        weight[vertex] = 0;
    }

    private void gatherClique(int pivot) {
        cliqueSize = 0;
        int elementsEnd = start[pivot] + elementCount[pivot];
        for (int k = start[pivot]; k < elementsEnd; k++) {
            for (int v : members[list[k]]) {
                join(v, pivot);
            }
            members[list[k]] = ABSORBED;
        }
        for (int k = elementsEnd; k < start[pivot] + length[pivot]; k++) {
            join(list[k], pivot);
        }
    }

    private void join(int v, int pivot) {
        if (weight[v] > 0 && inClique[v] != pivot) {
            inClique[v] = pivot;
            clique[cliqueSize++] = v;
            queue.remove(v);
        }
    }

    private void weighElementsOutsideClique(int pivot) {
        for (int c = 0; c < cliqueSize; c++) {
            int v = clique[c];
            for (int k = start[v]; k < start[v] + elementCount[v]; k++) {
                int element = list[k];
                if (countedFor[element] != pivot) {
                    countedFor[element] = pivot;
                    outsideWeight[element] = degree[element];
                }
                outsideWeight[element] -= weight[v];
            }
        }
    }

    /** Drops from v's list all that the new element covers, adds that element, and bounds v's degree outside it. */
    private void prune(int v, int pivot) {
        int first = start[v];
        int kept = first;
        int outside = 0;
        int sum = 0;
        for (int k = first; k < first + elementCount[v]; k++) {
            int element = list[k];
            if (members[element].length > 0 && outsideWeight[element] > 0) {
                outside += outsideWeight[element];
                sum += element;
                list[kept++] = element;
            } else {
                members[element] = ABSORBED;
            }
        }
        int elementsEnd = kept;
        for (int k = first + elementCount[v]; k < first + length[v]; k++) {
            int other = list[k];
            if (weight[other] > 0 && inClique[other] != pivot) {
                outside += weight[other];
                sum += other;
                list[kept++] = other;
            }
        }
        // There is room: v has lost either the pivot or one of the pivot's elements.
        list[kept] = list[elementsEnd];
        list[elementsEnd] = pivot;
        elementCount[v] = elementsEnd - first + 1;
        length[v] = kept - first + 1;
        degree[v] = Math.min(degree[v], outside);
        hash[v] = Math.floorMod(sum, hashHead.length);
        hashNext[v] = hashHead[hash[v]];
        hashHead[hash[v]] = v;
    }

    private void mergeTwins(int vertex) {

        for (int v = hashHead[hash[vertex]]; v != NONE; v = hashNext[v]) {
            if (weight[v] == 0 || hashNext[v] == NONE) {
                continue;
            }
            comparison++;
            for (int k = start[v]; k < start[v] + length[v]; k++) {
                compared[list[k]] = comparison;
            }
            for (int other = hashNext[v]; other != NONE; other = hashNext[other]) {
                if (weight[other] > 0 && length[other] == length[v] && listsOnlyCompared(other)) {
                    weight[v] += weight[other];
                    weight[other] = 0;
                    nextMerged[lastMerged[v]] = other;
                    lastMerged[v] = lastMerged[other];
                }
            }
        }
        hashHead[hash[vertex]] = NONE;
    }

    private boolean listsOnlyCompared(int v) {
        for (int k = start[v]; k < start[v] + length[v]; k++) {
            if (compared[list[k]] != comparison) {
                return false;
            }
        }
        return true;
    }

    private void becomeElement(int pivot) {
        int count = 0;
        int cliqueWeight = 0;
        for (int c = 0; c < cliqueSize; c++) {
            int v = clique[c];
            if (weight[v] > 0 && length[v] == 1) {
                emit(v); // Only the new element holds it, so it makes no further fill.
            } else if (weight[v] > 0) {
                clique[count++] = v;
                cliqueWeight += weight[v];
            }
        }
        members[pivot] = Arrays.copyOf(clique, count);
        degree[pivot] = cliqueWeight;
        int remaining = weight.length - ordered;
        for (int v : members[pivot]) {
            degree[v] = Math.min(degree[v] + cliqueWeight, remaining) - weight[v];
            queue.add(v, score(v, cliqueWeight - weight[v]));
        }
    }

    /**
     * The fill that eliminating v would make, given that {@code joined} of its neighbours are a clique already, shared
     * in part among the vertices that go with it. The root keeps the order and makes the range fit the buckets.
     */
    private int score(int v, int joined) {
        double fill = degree[v] * (degree[v] - 1.0) - joined * (joined - 1.0);
        return (int) Math.min(weight.length, STEPS_PER_DEGREE * Math.sqrt(Math.max(0, fill) / Math.sqrt(weight[v])));
    }
}

package org.linepack.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;

/**
 * The linear system of a Newton step, with a row of mass balance and a column of pressure for each node.
 *
 * <p>Gas that leaves one node enters another, so each column adds up to what the node exchanges with storage and the
 * outside, its <i>ground</i>. Elimination keeps those sums and builds each pivot from them (Grassmann, Taksar and
 * Heyman). It never subtracts, so a valve and a long pipe can differ by twelve digits and need no pivoting.
 */
final class NodeMatrix {
    /** Nodes in the order of elimination, and each node's place in it. */
    private final int[] order;

    private final int[] rank;

    /** The k-th node eliminated then has the neighbours {@code neighbour[start[k]]} to before {@code start[k + 1]}. */
    private final int[] start;

    private final int[] neighbour;

    /** For neighbour entry e, 2e is the neighbour's gain per bar of the pivot node, and 2e + 1 the reverse. */
    private final double[] weight;

    private final int[] fillSlots;
    private final double[] ground;
    private final double[] pivot;

    /** Orders the nodes by minimum degree. Branches to the outside, node {@code nodes}, add nothing to the pattern. */
    NodeMatrix(int nodes, List<? extends Branch> branches) {
        List<Set<Integer>> adjacent = new ArrayList<>();
        for (int n = 0; n < nodes; n++) {
            adjacent.add(new TreeSet<>());
        }
        for (Branch branch : branches) {
            if (branch.from != branch.to && branch.from < nodes && branch.to < nodes) {
                adjacent.get(branch.from).add(branch.to);
                adjacent.get(branch.to).add(branch.from);
            }
        }
        order = eliminate(adjacent);
        rank = new int[nodes];
        start = new int[nodes + 1];
        for (int k = 0; k < nodes; k++) {
            rank[order[k]] = k;
            start[k + 1] = start[k] + adjacent.get(order[k]).size();
        }
        neighbour = Arrays.stream(order)
                .flatMap(node -> adjacent.get(node).stream().mapToInt(Integer::intValue))
                .toArray();
        weight = new double[2 * neighbour.length];
        ground = new double[nodes];
        pivot = new double[nodes];
        fillSlots = fillSlots();
    }

    /** Where the gain of node {@code row} per bar of its neighbour {@code column} is kept. */
    int slot(int row, int column) {
        boolean columnFirst = rank[column] < rank[row];
        int k = Math.min(rank[row], rank[column]);
        int entry = Arrays.binarySearch(neighbour, start[k], start[k + 1], columnFirst ? row : column);
        return columnFirst ? 2 * entry : 2 * entry + 1;
    }

    void clear() {
        Arrays.fill(weight, 0);
        Arrays.fill(ground, 0);
    }

    /** Adds a flow that leaves one node for another, in kg/s per bar of the first. */
    void addTransfer(int slot, double kgPerSPerBar) {
        weight[slot] += kgPerSPerBar;
    }

    /** Adds a flow that leaves a node for storage or the outside, in kg/s per bar. */
    void addGround(int node, double kgPerSPerBar) {
        ground[node] += kgPerSPerBar;
    }

    /** Replaces each node's surplus in kg/s with the rise in bar that removes it. This uses up the matrix. */
    void solve(double[] x) {
        int fill = 0;
        for (int k = 0; k < order.length; k++) {
            int node = order[k];
            double sum = ground[node];
            for (int e = start[k]; e < start[k + 1]; e++) {
                sum += weight[2 * e];
            }
            pivot[k] = sum;
            double inverse = 1 / sum;
            for (int e = start[k]; e < start[k + 1]; e++) {
                double share = weight[2 * e] * inverse;
                x[neighbour[e]] += share * x[node];
                ground[neighbour[e]] += ground[node] * inverse * weight[2 * e + 1];
                for (int other = start[k]; other < start[k + 1]; other++) {
                    if (other != e) {
                        weight[fillSlots[fill++]] += share * weight[2 * other + 1];
                    }
                }
            }
        }
        for (int k = order.length - 1; k >= 0; k--) {
            double sum = x[order[k]];
            for (int e = start[k]; e < start[k + 1]; e++) {
                sum += weight[2 * e + 1] * x[neighbour[e]];
            }
            x[order[k]] = sum / pivot[k];
        }
    }

    /** Returns the order, and leaves each node's set as it was when the node was eliminated. */
    private static int[] eliminate(List<Set<Integer>> adjacent) {
        int nodes = adjacent.size();
        PriorityQueue<Long> byDegree = new PriorityQueue<>();
        for (int n = 0; n < nodes; n++) {
            byDegree.add((long) adjacent.get(n).size() * nodes + n);
        }
        int[] order = new int[nodes];
        boolean[] done = new boolean[nodes];
        int count = 0;
        while (count < nodes) {
            long key = byDegree.remove();
            int node = (int) (key % nodes);
            if (done[node] || key / nodes != adjacent.get(node).size()) {
                continue;
            }
            done[node] = true;
            order[count++] = node;
            for (int other : adjacent.get(node)) {
                Set<Integer> joined = adjacent.get(other);
                joined.addAll(adjacent.get(node));
                joined.remove(other);
                joined.remove(node);
                byDegree.add((long) joined.size() * nodes + other);
            }
        }
        return order;
    }

    /** The slots that {@link #solve} updates, in its order. */
    private int[] fillSlots() {
        int count = 0;
        for (int k = 0; k < order.length; k++) {
            count += (start[k + 1] - start[k]) * (start[k + 1] - start[k] - 1);
        }
        int[] slots = new int[count];
        int fill = 0;
        for (int k = 0; k < order.length; k++) {
            for (int e = start[k]; e < start[k + 1]; e++) {
                for (int other = start[k]; other < start[k + 1]; other++) {
                    if (other != e) {
                        slots[fill++] = slot(neighbour[e], neighbour[other]);
                    }
                }
            }
        }
        return slots;
    }
}

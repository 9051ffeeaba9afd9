package org.linepack.solver.sparse;

import java.util.SplittableRandom;

/** A graph whose vertices and edges each stand for several of a finer graph's. */
final class WeightedGraph {
    private static final int UNMATCHED = -1;
    private static final int SHUFFLE_REACH = 256;

    final int size;
    final int[] start;
    final int[] neighbour;
    final int[] weight;
    final int totalWeight;
    private final int[] edgeWeight;

    private WeightedGraph(int[] start, int[] neighbour, int[] weight, int[] edgeWeight, int totalWeight) {
        this.size = weight.length;
        this.start = start;
        this.neighbour = neighbour;
        this.weight = weight;
        this.edgeWeight = edgeWeight;
        this.totalWeight = totalWeight;
    }

    /** A piece without its halo. */
    static WeightedGraph of(Piece piece) {
        Graph graph = piece.graph;
        int[] start = new int[piece.inner + 1];
        int[] neighbour = new int[graph.start[piece.inner]];
        for (int v = 0, end = 0; v < piece.inner; v++) {
            for (int k = graph.start[v]; k < graph.start[v + 1]; k++) {
                if (graph.neighbour[k] < piece.inner) {
                    neighbour[end++] = graph.neighbour[k];
                }
            }
            start[v + 1] = end;
        }
        return new WeightedGraph(
                start, neighbour, Graph.filled(piece.inner, 1), Graph.filled(neighbour.length, 1), piece.inner);
    }

    /** Merges vertices in pairs along heavy edges, and writes down what each vertex became. */
    WeightedGraph coarsen(int[] coarseOf, int heaviest, SplittableRandom random) {
        int[] mate = match(heaviest, random);
        int coarseSize = 0;
        for (int v = 0; v < size; v++) {
            coarseOf[v] = mate[v] >= v ? coarseSize++ : coarseOf[mate[v]];
        }
        WeightedGraph coarse = new WeightedGraph(
                new int[coarseSize + 1], new int[start[size]], new int[coarseSize], new int[start[size]], totalWeight);
        int[] edgeTo = Graph.filled(coarseSize, -1);
        for (int v = 0; v < size; v++) {
            if (mate[v] >= v) {
                coarse.start[coarseOf[v] + 1] = coarse.start[coarseOf[v]];
                coarse.absorb(this, v, coarseOf, edgeTo);
                if (mate[v] != v) {
                    coarse.absorb(this, mate[v], coarseOf, edgeTo);
                }
            }
        }
        return coarse;
    }

    private int[] match(int heaviest, SplittableRandom random) {
        int[] mate = Graph.filled(size, UNMATCHED);
        for (int v : visitingOrder(random)) {
            if (mate[v] == UNMATCHED) {
                int best = bestMate(v, mate, heaviest - weight[v]);
                mate[v] = best;
                mate[best] = v;
            }
        }
        return mate;
    }

    /** Shuffled only nearby, which avoids regular artefacts and still stays in the cache. */
    private int[] visitingOrder(SplittableRandom random) {
        int[] order = new int[size];
        for (int v = 0; v < size; v++) {
            int other = v - random.nextInt(Math.min(v + 1, SHUFFLE_REACH));
            order[v] = order[other];
            order[other] = v;
        }
        return order;
    }

    private int bestMate(int v, int[] mate, int room) {
        int best = v;
        long bestEdge = 0;
        for (int k = start[v]; k < start[v + 1]; k++) {
            int other = neighbour[k];
            if (mate[other] == UNMATCHED
                    && weight[other] <= room
                    && (long) edgeWeight[k] * weight[best] > bestEdge * weight[other]) {
                best = other;
                bestEdge = edgeWeight[k];
            }
        }
        return best;
    }

    private void absorb(WeightedGraph fine, int v, int[] coarseOf, int[] edgeTo) {
        int merged = coarseOf[v];
        int end = start[merged + 1];
        weight[merged] += fine.weight[v];
        for (int k = fine.start[v]; k < fine.start[v + 1]; k++) {
            int other = coarseOf[fine.neighbour[k]];
            if (edgeTo[other] >= start[merged]) {
                edgeWeight[edgeTo[other]] += fine.edgeWeight[k];
            } else if (other != merged) {
                edgeTo[other] = end;
                neighbour[end] = other;
                edgeWeight[end++] = fine.edgeWeight[k];
            }
        }
        start[merged + 1] = end;
    }
}

package org.linepack.solver.sparse;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A vertex separator, found by the multilevel method of Karypis and Kumar: cut a much coarser graph, then carry the cut
 * back level by level and improve it at each with Fiduccia-Mattheyses moves.
 */
final class Bisection {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte SEPARATOR = 2;

    private static final int COARSEST_SIZE = 60;
    /** Coarsening stops when a level keeps more than this share of the vertices. */
    private static final double LEAST_SHRINKING = 0.9;
    /** Cuts grown from this many random vertices compete on the coarsest graph. */
    private static final int SEEDS = 4;
    /** Once a graph has shrunk by this factor, attempts are cheap, and several compete. */
    private static final int SHRINKING_BEFORE_ATTEMPTS = 16;

    private static final int ATTEMPTS = 4;
    /** A pass gives up after this many moves that improve nothing. */
    private static final int FRUITLESS_MOVES = 100;

    private static final int MOST_PASSES = 6;

    final byte[] sides;
    private final WeightedGraph graph;
    private final int[] weights = new int[3];

    private Bisection(WeightedGraph graph, byte[] sides) {
        this.graph = graph;
        this.sides = sides;
        for (int v = 0; v < graph.size; v++) {
            weights[sides[v]] += graph.weight[v];
        }
    }

    static Bisection of(WeightedGraph graph) {
        return find(graph, ATTEMPTS, new SplittableRandom(graph.size));
    }

    int weight(byte side) {
        return weights[side];
    }

    private static Bisection find(WeightedGraph graph, int attempts, SplittableRandom random) {
        if (graph.size <= COARSEST_SIZE) {
            return bestGrown(graph, random);
        }
        if (attempts > 1 && graph.size <= graph.totalWeight / SHRINKING_BEFORE_ATTEMPTS) {
            return better(find(graph, 1, random), find(graph, attempts - 1, random));
        }
        int[] coarseOf = new int[graph.size];
        WeightedGraph coarse = graph.coarsen(coarseOf, 2 * graph.totalWeight / COARSEST_SIZE, random);
        if (coarse.size > LEAST_SHRINKING * graph.size) {
            return bestGrown(graph, random);
        }
        byte[] coarseSides = find(coarse, attempts, random).sides;
        byte[] sides = new byte[graph.size];
        for (int v = 0; v < graph.size; v++) {
            sides[v] = coarseSides[coarseOf[v]];
        }
        return new Bisection(graph, sides).improve();
    }

    private static Bisection bestGrown(WeightedGraph graph, SplittableRandom random) {
        Bisection best = grown(graph, random.nextInt(graph.size));
        for (int seed = 1; seed < SEEDS; seed++) {
            best = better(best, grown(graph, random.nextInt(graph.size)));
        }
        return best;
    }

    private static Bisection better(Bisection a, Bisection b) {
        return b.cost() < a.cost() ? b : a;
    }

    /** Grows the left side breadth first to half the weight; its frontier is the separator. */
    private static Bisection grown(WeightedGraph graph, int seed) {
        byte[] sides = new byte[graph.size];
        Arrays.fill(sides, RIGHT);
        int[] queue = new int[graph.size];
        int queued = 0;
        int reached = 0;
        for (int head = 0, left = 0; left + reached < graph.totalWeight; head++) {
            if (head == queued) {
                while (sides[seed] != RIGHT) {
                    seed = (seed + 1) % graph.size;
                }
                queue[queued++] = seed;
                reached += graph.weight[seed];
            }
            int v = queue[head];
            sides[v] = LEFT;
            left += graph.weight[v];
            for (int k = graph.start[v]; k < graph.start[v + 1]; k++) {
                int other = graph.neighbour[k];
                if (sides[other] == RIGHT) {
                    sides[other] = SEPARATOR;
                    queue[queued++] = other;
                    reached += graph.weight[other];
                }
            }
        }
        return new Bisection(graph, sides).improve();
    }

    /** The separator's weight, made dearer as the sides grow unequal. */
    private double cost() {
        double balance = 4.0 * weights[LEFT] * weights[RIGHT] / graph.totalWeight / graph.totalWeight;
        return (weights[SEPARATOR] + 1) / balance;
    }

    private Bisection improve() {
        GainHeap heap = new GainHeap(graph.size);
        IntList separator = new IntList();
        for (int v = 0; v < graph.size; v++) {
            if (sides[v] == SEPARATOR) {
                separator.add(v);
            }
        }
        byte into = weights[LEFT] < weights[RIGHT] ? LEFT : RIGHT;
        for (int pass = 0, failures = 0; pass < 2 * MOST_PASSES && failures < 2; pass++) {
            failures = push(into, separator, heap) ? 0 : failures + 1;
            into = opposite(into);
        }
        return this;
    }

    private static byte opposite(byte side) {
        return side == LEFT ? RIGHT : LEFT;
    }

    /**
     * Moves separator vertices into one side, best first, each pulling its neighbours on the other side into the
     * separator. Keeps the moves up to the best cut seen, and says whether that is better than the first.
     */
    private boolean push(byte into, IntList separator, GainHeap heap) {
        byte from = opposite(into);
        for (int i = 0; i < separator.size(); i++) {
            heap.add(separator.get(i), gain(separator.get(i), from));
        }
        IntList changed = new IntList();
        int kept = 0;
        double bestCost = cost();
        int patience = Math.min(FRUITLESS_MOVES, 2 * separator.size());
        for (int fruitless = 0; fruitless < patience && !heap.isEmpty(); fruitless++) {
            move(heap.removeBest(), into, changed, heap);
            if (cost() < bestCost) {
                bestCost = cost();
                kept = changed.size();
                fruitless = -1;
            }
        }
        heap.clear();
        for (int i = changed.size() - 1; i >= kept; i--) {
            assign(changed.get(i), sides[changed.get(i)] == into ? SEPARATOR : from);
        }
        for (int i = 0; i < kept; i++) {
            separator.add(changed.get(i));
        }
        separator.retain(v -> sides[v] == SEPARATOR);
        return kept > 0;
    }

    private void move(int v, byte into, IntList changed, GainHeap heap) {
        byte from = opposite(into);
        assign(v, into);
        changed.add(v);
        for (int k = graph.start[v]; k < graph.start[v + 1]; k++) {
            int pulled = graph.neighbour[k];
            if (sides[pulled] == from) {
                assign(pulled, SEPARATOR);
                changed.add(pulled);
                for (int e = graph.start[pulled]; e < graph.start[pulled + 1]; e++) {
                    if (sides[graph.neighbour[e]] == SEPARATOR) {
                        heap.raise(graph.neighbour[e], graph.weight[pulled]);
                    }
                }
                heap.add(pulled, gain(pulled, from));
            }
        }
    }

    private int gain(int v, byte from) {
        int gain = graph.weight[v];
        for (int k = graph.start[v]; k < graph.start[v + 1]; k++) {
            if (sides[graph.neighbour[k]] == from) {
                gain -= graph.weight[graph.neighbour[k]];
            }
        }
        return gain;
    }

    private void assign(int v, byte side) {
        weights[sides[v]] -= graph.weight[v];
        weights[side] += graph.weight[v];
        sides[v] = side;
    }
}

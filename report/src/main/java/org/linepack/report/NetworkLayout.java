package org.linepack.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.linepack.model.Values;

/**
 * Places a network's nodes so that distances on the page match the counts of edges between them, since cases have no
 * coordinates. It lowers the stress Σ (|pᵢ − pⱼ| − dᵢⱼ)²/dᵢⱼ² by moving one pair at a time, in ever smaller steps.
 */
final class NetworkLayout {
    private static final int PASSES = 30;
    private static final double LAST_STEP = 0.1;

    /** A poor start can leave a network folded, so a small one takes the best of a few. */
    private static final int MOST_TRIES = 8;

    /** The pairs that all tries together move in a pass, which bounds the time on a large network. */
    private static final int MOST_PAIRS = 500_000;

    /** From 0 to 1 each way. */
    record Point(double x, double y) {}

    private record Pair(int a, int b, int hops) {}

    private final List<List<Integer>> neighbours;

    /** Seeded, so that a network looks the same in every run. */
    private final Random random = new Random(1);

    NetworkLayout(int nodes) {
        neighbours = IntStream.range(0, nodes)
                .<List<Integer>>mapToObj(n -> new ArrayList<>())
                .toList();
    }

    void join(int a, int b) {
        neighbours.get(a).add(b);
        neighbours.get(b).add(a);
    }

    List<Point> points() {
        List<Pair> pairs = pairs();
        int tries = Math.max(1, Math.min(MOST_TRIES, MOST_PAIRS / (1 + pairs.size())));
        Drawing best = IntStream.range(0, tries)
                .mapToObj(attempt -> relaxed(pairs))
                .min(Comparator.comparingDouble(drawing -> drawing.stress(pairs)))
                .orElseThrow();
        return best.lyingInUnitSquare();
    }

    /** Every pair of a small network. Of a large one, the near pairs and a sample of the rest. */
    private List<Pair> pairs() {
        int nodes = neighbours.size();
        double share = 2.0 * MOST_PAIRS / nodes / nodes;
        int betweenIslands = 1 + (int) Math.sqrt(nodes);
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < nodes; a++) {
            int[] hops = hopsFrom(a);
            for (int b = 0; b < a; b++) {
                if (hops[b] == 1 || hops[b] == 2 || random.nextDouble() < share) {
                    pairs.add(new Pair(a, b, hops[b] > 0 ? hops[b] : betweenIslands));
                }
            }
        }
        return pairs;
    }

    /** By node, or 0 where there is no path. */
    private int[] hopsFrom(int start) {
        int[] hops = new int[neighbours.size()];
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (int next : neighbours.get(node)) {
                if (next != start && hops[next] == 0) {
                    hops[next] = hops[node] + 1;
                    queue.add(next);
                }
            }
        }
        return hops;
    }

    private Drawing relaxed(List<Pair> pairs) {
        Drawing drawing = new Drawing(neighbours.size(), random);
        double firstStep = Math.pow(pairs.stream().mapToInt(Pair::hops).max().orElse(1), 2);
        for (int pass = 0; pass < PASSES; pass++) {
            double step = firstStep * Math.pow(LAST_STEP / firstStep, pass / (PASSES - 1.0));
            Collections.shuffle(pairs, random);
            pairs.forEach(pair -> drawing.relax(pair, step));
        }
        return drawing;
    }

    private static final class Drawing {
        private final double[] x;
        private final double[] y;

        Drawing(int nodes, Random random) {
            x = random.doubles(nodes).toArray();
            y = random.doubles(nodes).toArray();
        }

        /** Moves both nodes towards their right distance, all the way if the step allows. */
        void relax(Pair pair, double step) {
            double dx = x[pair.a()] - x[pair.b()];
            double dy = y[pair.a()] - y[pair.b()];
            double length = Math.max(Math.sqrt(dx * dx + dy * dy), Double.MIN_NORMAL);
            double move = Math.min(1, step / pair.hops() / pair.hops()) * (length - pair.hops()) / 2;
            x[pair.a()] -= move * (dx / length);
            y[pair.a()] -= move * (dy / length);
            x[pair.b()] += move * (dx / length);
            y[pair.b()] += move * (dy / length);
        }

        double stress(List<Pair> pairs) {
            return pairs.stream()
                    .mapToDouble(p -> Math.pow(Math.hypot(x[p.a()] - x[p.b()], y[p.a()] - y[p.b()]) / p.hops() - 1, 2))
                    .sum();
        }

        /** Turned so that its longest axis is level, and stretched to fill the square. */
        List<Point> lyingInUnitSquare() {
            double angle = Math.atan2(2 * covariance(x, y), covariance(x, x) - covariance(y, y)) / 2;
            Values along = spread(Values.of(x.length, n -> x[n] * Math.cos(angle) + y[n] * Math.sin(angle)));
            Values across = spread(Values.of(x.length, n -> y[n] * Math.cos(angle) - x[n] * Math.sin(angle)));
            return IntStream.range(0, x.length)
                    .mapToObj(n -> new Point(along.get(n), across.get(n)))
                    .toList();
        }

        private static double covariance(double[] u, double[] v) {
            return Values.of(u.length, n -> u[n] * v[n]).sum()
                    - Values.of(u).sum() * Values.of(v).sum() / u.length;
        }

        /** What is narrower than one edge, such as a chain, is centred and not stretched. */
        private static Values spread(Values values) {
            double middle = (values.min() + values.max()) / 2;
            double width = Math.max(1, values.max() - values.min());
            return Values.of(values.size(), n -> 0.5 + (values.get(n) - middle) / width);
        }
    }
}

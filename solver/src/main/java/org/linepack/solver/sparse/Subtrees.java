package org.linepack.solver.sparse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A division of the supernodes into independent runs of whole subtrees, which threads may take in any order, and the
 * trunk above them. It depends on the pattern alone, so results do not depend on the number of threads.
 */
final class Subtrees {
    /** No run holds more than this share of the factor, so that threads finish close together. */
    private static final double LARGEST_SHARE = 0.15;
    /** A factor with fewer entries is solved in about the time it takes to wake a thread. */
    private static final int SMALLEST_SHARED_ENTRIES = 100_000;

    /** Run r is the supernodes from {@code first[r]} up to {@code end[r]}. The largest run comes first. */
    final int[] first;

    final int[] end;
    /** The supernodes in no run, children first. */
    final int[] trunk;

    final boolean[] inTrunk;

    private record Run(int first, int end, long entries) {}

    Subtrees(Supernodes nodes) {
        long[] entries = new long[nodes.count];
        long total = 0;
        for (int s = 0; s < nodes.count; s++) {
            entries[s] += nodes.entries(s);
            total += nodes.entries(s);
            if (nodes.parent[s] != Supernodes.ROOT) {
                entries[nodes.parent[s]] += entries[s];
            }
        }
        double limit = total < SMALLEST_SHARED_ENTRIES ? total : LARGEST_SHARE * total;
        inTrunk = new boolean[nodes.count];
        for (int s = 0; s < nodes.count; s++) {
            inTrunk[s] = entries[s] > limit;
        }
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int s = 0; s < nodes.count; s++) {
            if (inTrunk[s]) {
                from = s + 1;
            } else if (nodes.parent[s] == Supernodes.ROOT || inTrunk[nodes.parent[s]]) {
                append(runs, new Run(from, s + 1, entries[s]), limit);
                from = s + 1;
            }
        }
        runs.sort(Comparator.comparingLong(run -> -run.entries()));
        first = runs.stream().mapToInt(Run::first).toArray();
        end = runs.stream().mapToInt(Run::end).toArray();
        trunk = IntStream.range(0, nodes.count).filter(s -> inTrunk[s]).toArray();
    }

    private static void append(List<Run> runs, Run run, double limit) {
        if (!runs.isEmpty()) {
            Run last = runs.get(runs.size() - 1);
            if (last.end() == run.first() && last.entries() + run.entries() <= limit) {
                runs.set(runs.size() - 1, new Run(last.first(), run.end(), last.entries() + run.entries()));
                return;
            }
        }
        runs.add(run);
    }

    int count() {
        return first.length;
    }
}

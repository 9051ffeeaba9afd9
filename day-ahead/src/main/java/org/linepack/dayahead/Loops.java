package org.linepack.dayahead;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.gas.Cell;
import org.linepack.model.Values;

/**
 * Keeps cells from all facing the same way around a loop. Pressure cannot fall all the way round, so such a loop would
 * carry nothing, and a flow of zero would never show which cell to turn.
 */
final class Loops {
    private Loops() {}

    /** Turns the cell with the least flow in each loop that faces one way. */
    static void open(List<Cell> cells, int[] direction, Values kgPerS) {
        Map<Integer, List<Integer>> downstream = new HashMap<>();
        IntStream.range(0, cells.size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -Math.abs(kgPerS.get(c))))
                .forEach(c -> {
                    Cell cell = cells.get(c);
                    if (reaches(downstream, head(cell, direction[c]), head(cell, -direction[c]))) {
                        direction[c] *= -1;
                    }
                    downstream
                            .computeIfAbsent(head(cell, -direction[c]), node -> new ArrayList<>())
                            .add(head(cell, direction[c]));
                });
    }

    private static int head(Cell cell, int direction) {
        return direction > 0 ? cell.to() : cell.from();
    }

    private static boolean reaches(Map<Integer, List<Integer>> downstream, int from, int to) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            for (int next : downstream.getOrDefault(open.pop(), List.of())) {
                if (!seen.get(next)) {
                    seen.set(next);
                    open.push(next);
                }
            }
        }
        return seen.get(to);
    }
}

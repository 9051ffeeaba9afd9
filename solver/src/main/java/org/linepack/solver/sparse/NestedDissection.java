package org.linepack.solver.sparse;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Cuts a graph in two with a small separator, orders the separator last, and does the same to each half. */
final class NestedDissection {
    /** Minimum degree orders a piece of this size as well as further cuts would, and sooner. */
    private static final int SMALLEST_CUT = 5000;

    private NestedDissection() {}

    static void order(Piece whole, int[] order) {
        List<Piece> level = List.of(whole);
        while (!level.isEmpty()) {
            List<Piece> pieces = level;
            Collection<Piece> halves = new ConcurrentLinkedQueue<>();
            Cores.forEach(pieces.size(), p -> halves.addAll(cut(pieces.get(p), order)));
            level = List.copyOf(halves);
        }
    }

    private static List<Piece> cut(Piece piece, int[] order) {
        if (piece.inner > SMALLEST_CUT) {
            Bisection cut = Bisection.of(WeightedGraph.of(piece));
            int left = cut.weight(Bisection.LEFT);
            int right = cut.weight(Bisection.RIGHT);
            if (left > 0 && right > 0) {
                for (int v = 0, at = piece.offset + left + right; v < piece.inner; v++) {
                    if (cut.sides[v] == Bisection.SEPARATOR) {
                        order[at++] = piece.label[v];
                    }
                }
                return List.of(
                        piece.part(cut.sides, Bisection.LEFT, piece.offset, true),
                        piece.part(cut.sides, Bisection.RIGHT, piece.offset + left, true));
            }
        }
        piece.orderByMinimumDegree(order);
        return List.of();
    }
}

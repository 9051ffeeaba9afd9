package org.linepack.solver.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** One thread's spare fronts, by capacity in powers of two. */
final class Fronts {
    private final int largestHeight;
    private final List<Deque<Front>> spare = new ArrayList<>();

    Fronts(int largestHeight) {
        this.largestHeight = largestHeight;
        while (spare.size() <= sizeClass(largestHeight)) {
            spare.add(new ArrayDeque<>());
        }
    }

    Front take(int height) {
        Front front = spare.get(sizeClass(height)).pollLast();
        return front != null ? front : new Front(Math.min(largestHeight, 1 << sizeClass(height)));
    }

    void giveBack(Front front) {
        spare.get(sizeClass(front.columns.length)).addLast(front);
    }

    private static int sizeClass(int height) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(height - 1);
    }
}

package org.linepack.solver.sparse;

/** A priority queue of vertices with small whole keys. Among equal keys, the last one added leaves first. */
final class Buckets {
    private static final int NONE = -1;

    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private final int[] keyOf;
    private int lowest;

    Buckets(int vertices, int keys) {
        head = Graph.filled(keys, NONE);
        next = new int[vertices];
        previous = new int[vertices];
        keyOf = new int[vertices];
    }

    void add(int v, int key) {
        keyOf[v] = key;
        previous[v] = NONE;
        next[v] = head[key];
        if (next[v] != NONE) {
            previous[next[v]] = v;
        }
        head[key] = v;
        lowest = Math.min(lowest, key);
    }

    void remove(int v) {
        if (previous[v] == NONE) {
            head[keyOf[v]] = next[v];
        } else {
            next[previous[v]] = next[v];
        }
        if (next[v] != NONE) {
            previous[next[v]] = previous[v];
        }
    }

    int removeLowest() {
        while (head[lowest] == NONE) {
            lowest++;
        }
        int v = head[lowest];
        remove(v);
        return v;
    }
}

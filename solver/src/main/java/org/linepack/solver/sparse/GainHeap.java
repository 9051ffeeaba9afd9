package org.linepack.solver.sparse;

import java.util.Arrays;

/** A binary heap of vertices, the largest gain first, in which a gain can be raised. */
final class GainHeap {
    private int[] vertices = new int[64];
    private int[] gains = new int[64];
    private final int[] position;
    private int size;

    GainHeap(int vertexCount) {
        position = new int[vertexCount];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int v, int gain) {
        if (size == vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * size);
            gains = Arrays.copyOf(gains, 2 * size);
        }
        siftUp(size++, v, gain);
    }

    /** Raises the gain of a vertex that is in the heap. */
    void raise(int v, int amount) {
        siftUp(position[v], v, gains[position[v]] + amount);
    }

    int removeBest() {
        int best = vertices[0];
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && gains[child + 1] > gains[child]) {
                child++;
            }
            if (gains[child] <= gains[size]) {
                break;
            }
            put(at, vertices[child], gains[child]);
            at = child;
        }
        put(at, vertices[size], gains[size]);
        return best;
    }

    private void siftUp(int at, int v, int gain) {
        while (at > 0 && gains[(at - 1) / 2] <= gain) {
            put(at, vertices[(at - 1) / 2], gains[(at - 1) / 2]);
            at = (at - 1) / 2;
        }
        put(at, v, gain);
    }

    private void put(int at, int v, int gain) {
        vertices[at] = v;
        gains[at] = gain;
        position[v] = at;
    }
}

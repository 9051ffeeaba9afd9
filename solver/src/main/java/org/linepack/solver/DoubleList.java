package org.linepack.solver;

import java.util.Arrays;

/** A growing list of doubles. */
final class DoubleList {
    private double[] items = new double[16];
    private int size;

    void add(double item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    double get(int index) {
        return items[index];
    }

    void increase(int index, double amount) {
        items[index] += amount;
    }

    int size() {
        return size;
    }

    double[] toArray() {
        return Arrays.copyOf(items, size);
    }
}

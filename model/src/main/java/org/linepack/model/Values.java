package org.linepack.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** An immutable row of numbers, one for each element or interval. */
public final class Values {
    public static final Values EMPTY = new Values(new double[0]);

    private final double[] values;

    private Values(double[] values) {
        this.values = values;
    }

    public static Values of(double... values) {
        return new Values(values.clone());
    }

    public static Values of(int size, IntToDoubleFunction valueAt) {
        double[] values = new double[size];
        Arrays.setAll(values, valueAt);
        return new Values(values);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double sum() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** The least value, or positive infinity if there is none. */
    public double min() {
        return Arrays.stream(values).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The greatest value, or negative infinity if there is none. */
    public double max() {
        return Arrays.stream(values).max().orElse(Double.NEGATIVE_INFINITY);
    }

    public double[] toArray() {
        return values.clone();
    }

    public void copyInto(double[] target) {
        System.arraycopy(values, 0, target, 0, values.length);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Values that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}

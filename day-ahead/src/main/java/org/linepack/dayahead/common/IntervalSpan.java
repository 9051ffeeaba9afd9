package org.linepack.dayahead.common;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;

/** The intervals from {@code first} up to but not including {@code end}. */
public record IntervalSpan(int first, int end) {
    public int length() {
        return end - first;
    }

    public IntStream intervals() {
        return IntStream.range(first, end);
    }

    public double mean(IntToDoubleFunction ofInterval) {
        return intervals().mapToDouble(ofInterval).average().orElseThrow();
    }

    /** Such as {@code at 17:45}, or {@code from 17:45 to 18:00} with the last interval's own time. */
    public String when(Horizon horizon) {
        return end == first + 1
                ? "at " + horizon.clock(first)
                : "from " + horizon.clock(first) + " to " + horizon.clock(end - 1);
    }
}

package org.linepack.dayahead;

import java.util.stream.IntStream;

/** The intervals from {@code first} up to but not including {@code end}. */
record Span(int first, int end) {
    int length() {
        return end - first;
    }

    IntStream intervals() {
        return IntStream.range(first, end);
    }
}

package org.linepack.dayahead;

import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** The time since planning began, and how much of it there may be. */
record Stopwatch(long startNanos, Duration limit) {
    static final Duration NO_LIMIT = ChronoUnit.FOREVER.getDuration();

    static Stopwatch start(Duration limit) {
        return new Stopwatch(System.nanoTime(), limit);
    }

    boolean isUp() {
        return Duration.ofNanos(System.nanoTime() - startNanos).compareTo(limit) >= 0;
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}

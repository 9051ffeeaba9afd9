package org.linepack.dayahead.common;

import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** The time since planning began, and how much of it there may be. */
public record PlanningClock(long startNanos, Duration limit) {
    public static final Duration NO_LIMIT = ChronoUnit.FOREVER.getDuration();

    public static PlanningClock start(Duration limit) {
        return new PlanningClock(System.nanoTime(), limit);
    }

    public boolean isUp() {
        return Duration.ofNanos(System.nanoTime() - startNanos).compareTo(limit) >= 0;
    }

    public double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}

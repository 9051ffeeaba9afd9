package org.linepack.engine.study;

import java.time.Duration;
import java.time.Instant;
import org.linepack.model.Horizon;

/** The days that follow a case's own, each as long as it is: a local day, or else the same count of intervals. */
final class DayChain {
    private DayChain() {}

    /** Day {@code number} of a chain, where day 1 is {@code first}. */
    static Horizon horizon(Horizon first, int number) {
        if (first.equals(Horizon.localDay(first.start(), first.zone()))) {
            Instant start =
                    first.start().atZone(first.zone()).plusDays(number - 1L).toInstant();
            Instant end = first.start().atZone(first.zone()).plusDays(number).toInstant();
            return new Horizon(
                    start, first.zone(), (int) (Duration.between(start, end).toSeconds() / Horizon.INTERVAL_SECONDS));
        }
        long seconds = (number - 1L) * first.intervals() * Horizon.INTERVAL_SECONDS;
        return new Horizon(first.start().plusSeconds(seconds), first.zone(), first.intervals());
    }
}

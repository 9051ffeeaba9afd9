package org.linepack.engine.transport;

import java.time.Duration;
import java.util.Optional;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;

/**
 * How a day is to be planned, wherever that is done.
 *
 * @param timeLimit counted from when the planner starts, so that waiting for a core or a worker takes none of it
 */
public record PlannerChoice(Method method, Optional<Duration> timeLimit) {
    private static final double CENTURY_SECONDS = 100 * 365.25 * 24 * 3600;

    /** Planning with no time limit. */
    public static PlannerChoice by(Method method) {
        return new PlannerChoice(method, Optional.empty());
    }

    /** A limit in seconds, to the millisecond above. Beyond a century it is a century, which a count of nanoseconds holds. */
    public static Duration ofSeconds(double seconds) {
        return Duration.ofMillis((long) Math.ceil(1000 * Math.min(seconds, CENTURY_SECONDS)));
    }

    /** Plans on this thread. */
    public Plan plan(Case day, PlanListener listener) {
        return timeLimit
                .map(limit -> Planner.plan(day, method, listener, limit))
                .orElseGet(() -> Planner.plan(day, method, listener));
    }
}

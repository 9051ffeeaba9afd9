package org.linepack.schemas;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;

/**
 * One service's state of one run: a deterministic function from this state and an event to the next state and more
 * events. The state is never stored. After a crash it is rebuilt by accepting the same events again, so it must not
 * depend on a clock, a thread or chance.
 *
 * <p>Events of one topic arrive in order. Topics interleave in any way, and any event may arrive twice.
 */
public interface RunState {
    /** Moves to the next state and returns the events to publish. An exception fails this run and no other. */
    List<SpecificRecord> accept(SpecificRecord event);

    /** Whether the service is done with the run, so that its state can be freed. */
    boolean isDone();

    /**
     * How long this state waits before it wants to accept a {@code Timeout}, if it does. The wait starts again whenever
     * it publishes anything but a dead letter.
     */
    default Optional<Duration> patience() {
        return Optional.empty();
    }
}

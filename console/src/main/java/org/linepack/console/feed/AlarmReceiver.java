package org.linepack.console.feed;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.linepack.events.AlarmChanged;

/** One outside system. Its courier calls it from a single thread. */
interface AlarmReceiver {
    /** What messages call it. It holds no secret. */
    String name();

    /** How often it wants to be called when no alarm changes. */
    Duration period();

    /**
     * Brings the outside system up to date. After an exception it is called again with the same changes and more.
     *
     * @param changes those not yet delivered, the oldest first
     * @param current the latest change of each alarm of every run under way
     */
    void deliver(List<AlarmChanged> changes, List<AlarmChanged> current) throws IOException, InterruptedException;

    default void close() {}
}

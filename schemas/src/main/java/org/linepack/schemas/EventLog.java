package org.linepack.schemas;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;

/** The events of all runs, as a broker keeps them. Any thread may use it. */
public interface EventLog {
    /** A listener that is being called, on a thread of its own, until this is closed. */
    interface Following extends AutoCloseable {
        /** Completes when the listener has had all that was in the log when it began to follow. */
        CompletableFuture<Void> caughtUp();

        @Override
        void close();
    }

    /** Writes events to their topics, in order, without blocking. The result completes when the broker has them. */
    CompletableFuture<Void> publish(List<? extends SpecificRecord> events);

    /**
     * Follows every run from the oldest event that is kept. Events of one run and topic come in order; topics
     * interleave in any way.
     */
    Following follow(Set<Topic> topics, Consumer<SpecificRecord> listener);

    /** Follows one run from its start. */
    Following follow(String run, Set<Topic> topics, Consumer<SpecificRecord> listener);
}

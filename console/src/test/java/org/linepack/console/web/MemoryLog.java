package org.linepack.console.web;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Topic;

/** An event log in a list, for tests of what the console makes of events. The app's tests use a broker. */
final class MemoryLog implements EventLog {
    final List<SpecificRecord> events = new CopyOnWriteArrayList<>();
    final List<Consumer<SpecificRecord>> followers = new CopyOnWriteArrayList<>();

    @Override
    public synchronized CompletableFuture<Void> publish(List<? extends SpecificRecord> published) {
        events.addAll(published);
        published.forEach(event -> followers.forEach(follower -> follower.accept(event)));
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public Following follow(Set<Topic> topics, Consumer<SpecificRecord> listener) {
        return follow(event -> !Collections.disjoint(topics, Topic.carrying(event)), listener);
    }

    @Override
    public Following follow(String run, Set<Topic> topics, Consumer<SpecificRecord> listener) {
        return follow(topics, event -> {
            if (Topic.runOf(event).equals(run)) {
                listener.accept(event);
            }
        });
    }

    <T> List<T> all(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private synchronized Following follow(Predicate<SpecificRecord> wanted, Consumer<SpecificRecord> listener) {
        Consumer<SpecificRecord> follower =
                event -> Stream.of(event).filter(wanted).forEach(listener);
        events.forEach(follower);
        followers.add(follower);
        return new Following() {
            @Override
            public CompletableFuture<Void> caughtUp() {
                return CompletableFuture.completedFuture(null);
            }

            @Override
            public void close() {
                followers.remove(follower);
            }
        };
    }
}

package org.linepack.kafka.hosting;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.events.AlarmChanged;
import org.linepack.events.IntervalResult;
import org.linepack.kafka.client.OutgoingRecord;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Replay;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/**
 * The services' hosts on a log in memory, with a clock and a seed. Like Kafka's transactions, a commit makes a host's
 * journal, its place in each topic and its records count together, and a crash loses them together.
 */
final class Simulation {
    private final Random random;
    private final Map<Topic, List<OutgoingRecord>> log = new EnumMap<>(Topic.class);
    private final List<Node> nodes;
    private long nowMillis;

    Simulation(long seed) {
        this(seed, ReplayServices.ALL);
    }

    Simulation(long seed, List<Service> services) {
        random = new Random(seed);
        Stream.of(Topic.values()).forEach(topic -> log.put(topic, new ArrayList<>()));
        nodes = services.stream().map(Node::new).toList();
    }

    void publish(List<? extends SpecificRecord> events) {
        events.forEach(event -> OutgoingRecord.of(event).forEach(this::append));
    }

    /** Delivers everything, with topics interleaved at random. */
    void settle() {
        settle(0, 0);
    }

    /** The same, with a chance after each record that its host crashes, and that an earlier record comes again. */
    void settle(double crashChance, double duplicateChance) {
        while (true) {
            List<Node> busy =
                    nodes.stream().filter(node -> !node.unread().isEmpty()).toList();
            if (busy.isEmpty() && nodes.stream().allMatch(node -> node.uncommitted.isEmpty())) {
                nodes.forEach(Node::commit);
                return;
            }
            Node node = pick(busy.isEmpty() ? nodes : busy);
            if (!busy.isEmpty()) {
                Topic topic = pick(node.unread());
                int place = node.read.merge(topic, 1, Integer::sum);
                node.deliver(log.get(topic).get(place - 1));
                if (random.nextDouble() < duplicateChance) {
                    node.deliver(log.get(topic).get(random.nextInt(place)));
                }
            }
            if (random.nextDouble() < crashChance) {
                node.restart();
            } else if (random.nextBoolean()) {
                node.commit();
            }
        }
    }

    /** Moves the clock, and delivers what follows. */
    void pass(Duration time) {
        nowMillis += time.toMillis();
        nodes.forEach(node -> node.uncommitted.addAll(node.host.tick(nowMillis)));
        settle();
    }

    void restartAll() {
        nodes.forEach(Node::restart);
    }

    <T> List<T> events(Topic topic, Class<T> type) {
        return log.get(topic).stream()
                .map(Simulation::decode)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    Replay replay(String run) {
        return new Replay(
                events(Topic.INTERVALS, IntervalResult.class).stream()
                        .filter(r -> r.getRun().equals(run))
                        .toList(),
                events(Topic.ALARMS, AlarmChanged.class).stream()
                        .filter(a -> a.getRun().equals(run))
                        .toList(),
                0);
    }

    /** The keys of all the journals. */
    List<String> journals() {
        return nodes.stream().flatMap(node -> node.journal.keySet().stream()).toList();
    }

    private void append(OutgoingRecord record) {
        log.get(record.topic()).add(record);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static SpecificRecord decode(OutgoingRecord record) {
        try {
            return EventCodec.decode(record.value());
        } catch (MalformedEventException e) {
            throw new AssertionError(e);
        }
    }

    private final class Node implements RunHost.Journal {
        final Service service;
        final Set<Topic> inputs;
        final Map<String, byte[]> journal = new TreeMap<>();
        final Map<String, byte[]> changes = new HashMap<>();
        final Map<Topic, Integer> committed = new EnumMap<>(Topic.class);
        final Map<Topic, Integer> read = new EnumMap<>(Topic.class);
        final List<OutgoingRecord> uncommitted = new ArrayList<>();
        RunHost host;

        Node(Service service) {
            this.service = service;
            inputs = service.inputs();
            restart();
        }

        @Override
        public void put(String key, byte[] value) {
            changes.put(key, value);
        }

        @Override
        public void forEach(BiConsumer<String, byte[]> action) {
            journal.forEach(action);
        }

        List<Topic> unread() {
            return inputs.stream()
                    .filter(topic ->
                            read.getOrDefault(topic, 0) < log.get(topic).size())
                    .toList();
        }

        void deliver(OutgoingRecord record) {
            uncommitted.addAll(host.accept(decode(record), record.value(), nowMillis));
        }

        void commit() {
            changes.forEach((key, value) -> journal.compute(key, (same, old) -> value));
            changes.clear();
            committed.putAll(read);
            uncommitted.forEach(Simulation.this::append);
            uncommitted.clear();
        }

        void restart() {
            changes.clear();
            uncommitted.clear();
            read.clear();
            read.putAll(committed);
            host = new RunHost(service, this, nowMillis);
        }
    }
}

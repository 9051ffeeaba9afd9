package org.linepack.console.feed;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;

/**
 * Takes the place of a Phoebus alarm server. It reads what the topic holds when it connects, and from then on writes
 * only what differs from the tree that the alarms call for.
 */
final class Phoebus implements AlarmReceiver {
    /** Clients report a lost server when the root's state has not come for a few times this long. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    private final String name;
    private final Map<String, Object> client;
    private final Consumer<AlarmCommand> commands;
    private final PhoebusTree tree;

    private final Map<AlarmKey, AlarmChanged> shown = new LinkedHashMap<>();
    private final Map<String, String> written = new LinkedHashMap<>();
    private @Nullable PhoebusTopics topics;
    private Instant nextHeartbeat = Instant.MIN;

    Phoebus(String name, Map<String, Object> client, Consumer<AlarmCommand> commands) {
        this.name = name;
        this.client = Map.copyOf(client);
        this.commands = commands;
        tree = new PhoebusTree(name);
    }

    @Override
    public String name() {
        return "the Phoebus topic " + name;
    }

    /** How often it looks for acknowledgements. */
    @Override
    public Duration period() {
        return Duration.ofMillis(100);
    }

    @Override
    public void deliver(List<AlarmChanged> changes, List<AlarmChanged> current)
            throws IOException, InterruptedException {
        try {
            PhoebusTopics to = topics != null ? topics : connect(current);
            for (AlarmChanged change : changes) {
                if (shown.containsKey(AlarmKey.of(change)) || !AlarmOutbox.isAtRest(change)) {
                    shown.put(AlarmKey.of(change), change);
                    writeDifferences(to);
                }
            }
            if (!List.copyOf(shown.values()).equals(current) || Instant.now().isAfter(nextHeartbeat)) {
                show(current);
                written.remove(tree.heartbeatKey());
                writeDifferences(to);
                nextHeartbeat = Instant.now().plus(HEARTBEAT);
            }
            to.confirm();
            passOnCommands(to);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public void close() {
        PhoebusTopics open = topics;
        topics = null;
        if (open != null) {
            open.close();
        }
    }

    private PhoebusTopics connect(List<AlarmChanged> current) throws IOException, InterruptedException {
        PhoebusTopics opened = PhoebusTopics.open(name, client);
        topics = opened;
        written.clear();
        for (Map.Entry<String, String> record : opened.readTree().entrySet()) {
            if (tree.isAnotherServers(record.getKey(), record.getValue())) {
                throw new IOException("it holds another alarm server's tree, so Linepack needs a name of its own");
            }
            if (tree.owns(record.getKey())) {
                written.put(record.getKey(), record.getValue());
            }
        }
        show(current);
        nextHeartbeat = Instant.MIN;
        return opened;
    }

    private void show(List<AlarmChanged> current) {
        shown.clear();
        current.forEach(alarm -> shown.put(AlarmKey.of(alarm), alarm));
    }

    private void writeDifferences(PhoebusTopics to) throws IOException, InterruptedException {
        Map<String, String> wanted = tree.records(shown.values());
        // In reverse order of their keys, items come before the areas that hold them.
        List<String> gone = written.keySet().stream()
                .filter(key -> !wanted.containsKey(key))
                .sorted(Comparator.reverseOrder())
                .toList();
        for (String key : gone) {
            if (key.startsWith(PhoebusTree.CONFIG)) {
                to.write(key, tree.deletion());
            }
            to.write(key, null);
            written.remove(key);
        }
        for (Map.Entry<String, String> record : wanted.entrySet()) {
            if (!record.getValue().equals(written.put(record.getKey(), record.getValue()))) {
                to.write(record.getKey(), record.getValue());
            }
        }
    }

    /** The record's own time makes the command the same for every worker that reads it, so that it counts once. */
    private void passOnCommands(PhoebusTopics from) {
        for (ConsumerRecord<String, String> record : from.commands()) {
            if (record.key() != null && record.value() != null) {
                tree.commands(record.key(), record.value(), Instant.ofEpochMilli(record.timestamp()), shown.values())
                        .forEach(commands);
            }
        }
    }
}

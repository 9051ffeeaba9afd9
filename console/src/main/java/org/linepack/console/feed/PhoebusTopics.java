package org.linepack.console.feed;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** One connection to the topics of a Phoebus configuration. Phoebus reads uncommitted records, so it has no transactions. */
final class PhoebusTopics implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int PATIENCE_MILLIS = (int) PATIENCE.toMillis();
    private static final Duration POLL = Duration.ofMillis(50);

    private final String name;
    private final KafkaProducer<String, String> producer;
    private final KafkaConsumer<String, String> consumer;
    private final List<Future<?>> unconfirmed = new ArrayList<>();

    private PhoebusTopics(String name, Map<String, Object> client) {
        this.name = name;
        Map<String, Object> writing = new HashMap<>(client);
        writing.remove(ProducerConfig.TRANSACTIONAL_ID_CONFIG);
        writing.put(ProducerConfig.LINGER_MS_CONFIG, 0);
        writing.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, PATIENCE_MILLIS);
        writing.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        writing.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        Map<String, Object> reading = new HashMap<>(client);
        reading.remove(ConsumerConfig.GROUP_ID_CONFIG);
        reading.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        reading.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        reading.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        reading.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 100);
        producer = new KafkaProducer<>(writing, new StringSerializer(), new StringSerializer());
        consumer = new KafkaConsumer<>(reading, new StringDeserializer(), new StringDeserializer());
    }

    /** Connects, and creates the topics that are missing. */
    static PhoebusTopics open(String name, Map<String, Object> client) throws IOException, InterruptedException {
        Admin admin = Admin.create(client);
        try {
            Set<String> existing = await(admin.listTopics(new ListTopicsOptions().timeoutMs(PATIENCE_MILLIS))
                    .names());
            List<NewTopic> missing = Stream.of(name, name + "Command", name + "Talk")
                    .filter(topic -> !existing.contains(topic))
                    .map(topic -> newTopic(topic, topic.equals(name)))
                    .toList();
            await(admin.createTopics(missing, new CreateTopicsOptions().timeoutMs(PATIENCE_MILLIS))
                    .all());
        } catch (IOException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        } finally {
            admin.close(Duration.ZERO);
        }
        return new PhoebusTopics(name, client);
    }

    /** Returns the latest value of each key in the tree. From then on, {@link #commands} has the new commands. */
    Map<String, String> readTree() throws IOException {
        List<TopicPartition> partitions = assign(name);
        consumer.seekToBeginning(partitions);
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        Map<String, String> tree = new LinkedHashMap<>();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            for (ConsumerRecord<String, String> record : consumer.poll(POLL)) {
                deadline = Instant.now().plus(PATIENCE);
                if (record.key() != null) {
                    tree.compute(record.key(), (key, old) -> record.value());
                }
            }
            if (Instant.now().isAfter(deadline)) {
                throw new IOException("its broker stopped answering");
            }
        }
        List<TopicPartition> commands = assign(name + "Command");
        consumer.endOffsets(commands).forEach(consumer::seek);
        return tree;
    }

    Iterable<ConsumerRecord<String, String>> commands() {
        return consumer.poll(Duration.ZERO);
    }

    /** Phoebus relies on the order of the whole tree, so all goes to one partition. */
    void write(String key, @Nullable String value) throws IOException, InterruptedException {
        Future<?> written = producer.send(new ProducerRecord<>(name, 0, key, value));
        unconfirmed.add(written);
        if (written.isDone()) {
            confirm();
        }
    }

    /** Waits until the broker has all that was written. */
    void confirm() throws IOException, InterruptedException {
        for (Future<?> written : unconfirmed) {
            await(written);
        }
        unconfirmed.clear();
    }

    @Override
    public void close() {
        // The clients refuse to close on an interrupted thread.
        boolean interrupted = Thread.interrupted();
        producer.close(Duration.ZERO);
        consumer.close(CloseOptions.timeout(Duration.ZERO));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** A topic that has only just been created takes a moment to be known. */
    private List<TopicPartition> assign(String topic) {
        List<TopicPartition> partitions = producer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        consumer.assign(partitions);
        return partitions;
    }

    private static NewTopic newTopic(String topic, boolean compacted) {
        String policy = compacted ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE;
        return new NewTopic(topic, Optional.of(1), Optional.empty())
                .configs(Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, policy));
    }

    private static <T> T await(Future<T> result) throws IOException, InterruptedException {
        try {
            return result.get();
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException(
                    cause instanceof TimeoutException ? "its broker does not answer" : cause.getMessage(), cause);
        }
    }
}

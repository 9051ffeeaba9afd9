package org.linepack.kafka.client;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.linepack.app.stream.StreamException;
import org.linepack.schemas.Topic;

/** A broker that has been reached, and has Linepack's topics. */
public final class KafkaCluster implements AutoCloseable {
    /** Long enough for a busy broker, and short enough that a wrong address fails within 15 s of a command's start. */
    private static final int ANSWER_MILLIS = 10_000;

    private static final int CONNECT_MILLIS = 500;

    /** A broker that is known to be there is slow only because its machine is busy. */
    private static final int BUSY_ANSWER_MILLIS = 60_000;

    /** Each client has its own of these, so a properties file that was written for another program cannot set them. */
    private static final Set<String> OWN_KEYS = Set.of(
            "group.id",
            "group.instance.id",
            "transactional.id",
            "application.id",
            "client.id",
            "isolation.level",
            "auto.offset.reset",
            "enable.auto.commit",
            "acks",
            "enable.idempotence",
            "partitioner.class",
            "key.serializer",
            "value.serializer",
            "key.deserializer",
            "value.deserializer");

    private final KafkaSettings settings;
    private final String address;
    private final Admin admin;
    private int partitions;

    private KafkaCluster(KafkaSettings settings, String address) {
        this.settings = settings;
        this.address = address;
        try {
            admin = Admin.create(propertiesOf(settings, address));
        } catch (KafkaException e) {
            throw new StreamException("cannot use the Kafka broker at " + address + ": "
                    + settings.properties().describe(e));
        }
    }

    /** Creates the topics that are missing, with the given partitions unless the settings or other topics have others. */
    public static KafkaCluster connect(KafkaSettings settings, String address, int defaultPartitions) {
        KafkaCluster cluster = new KafkaCluster(settings, address);
        try {
            cluster.createTopics(defaultPartitions);
            return cluster;
        } catch (RuntimeException e) {
            cluster.close();
            throw e;
        }
    }

    public KafkaSettings settings() {
        return settings;
    }

    public String address() {
        return address;
    }

    int partitions() {
        return partitions;
    }

    public String nameOf(Topic topic) {
        return topic.nameWith(settings.topicPrefix());
    }

    public String groupOf(String service) {
        return settings.topicPrefix() + service;
    }

    /** What every client needs to reach the broker. */
    public Map<String, Object> clientProperties() {
        return propertiesOf(settings, address);
    }

    /** A failure in words that hold no secret. */
    public String describe(Throwable failure) {
        return settings.properties().describe(failure);
    }

    /** The count of a service's workers, as the broker knows it. */
    public int workersOf(String service) {
        String group = groupOf(service);
        var described = admin.describeConsumerGroups(
                        List.of(group), new DescribeConsumerGroupsOptions().timeoutMs(BUSY_ANSWER_MILLIS))
                .all();
        return unless(GroupIdNotFoundException.class, described)
                .map(groups ->
                        Objects.requireNonNull(groups.get(group)).members().size())
                .orElse(0);
    }

    /** Throws a {@link StreamException} if the broker does not answer. */
    public void requireAnswer() {
        topics(ANSWER_MILLIS);
    }

    /** Gives up the transactions that a killed process left open, instead of waiting for them to time out. */
    public void abortOpenTransactions() {
        List<String> open = await(admin.listTransactions().all()).stream()
                .filter(transaction -> transaction.state() == TransactionState.ONGOING)
                .map(TransactionListing::transactionalId)
                .filter(id -> id.startsWith(settings.topicPrefix()))
                .toList();
        if (!open.isEmpty()) {
            await(admin.fenceProducers(open).all());
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    private Set<String> topics(int timeoutMillis) {
        return await(admin.listTopics(new ListTopicsOptions().timeoutMs(timeoutMillis))
                .names());
    }

    /** Workers are started many at once, so they wait longer for a broker that at least takes the connection. */
    private Set<String> firstAnswer() {
        boolean isThere = settings.isEmbedded()
                || (settings.workersOnly()
                        && Stream.of(address.split(",", -1)).anyMatch(KafkaCluster::takesConnections));
        return topics(isThere ? BUSY_ANSWER_MILLIS : ANSWER_MILLIS);
    }

    private static boolean takesConnections(String hostAndPort) {
        int colon = hostAndPort.lastIndexOf(':');
        int port = Integer.parseInt(hostAndPort.substring(colon + 1));
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(hostAndPort.substring(0, colon), port), CONNECT_MILLIS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private void createTopics(int defaultPartitions) {
        Set<String> present = firstAnswer();
        Map<Boolean, List<Topic>> byPresence =
                Stream.of(Topic.values()).collect(Collectors.partitioningBy(t -> present.contains(nameOf(t))));
        List<Topic> missing = Objects.requireNonNull(byPresence.get(false));
        partitions = commonPartitions(Objects.requireNonNull(byPresence.get(true)))
                .orElse(settings.partitions().orElse(defaultPartitions));
        if (!missing.isEmpty()) {
            // Another process may be creating them too.
            admin.createTopics(missing.stream().map(this::newTopic).toList())
                    .values()
                    .values()
                    .forEach(created -> unless(TopicExistsException.class, created));
        }
    }

    /** A run's records meet at one worker only if every topic has the same count of partitions. */
    private OptionalInt commonPartitions(List<Topic> present) {
        OptionalInt common = settings.partitions();
        String source = "--partitions asks for";
        Map<String, KafkaFuture<TopicDescription>> described = new TreeMap<>(
                admin.describeTopics(present.stream().map(this::nameOf).toList())
                        .topicNameValues());
        for (KafkaFuture<TopicDescription> answer : described.values()) {
            TopicDescription topic = await(answer);
            int count = topic.partitions().size();
            if (common.isEmpty()) {
                common = OptionalInt.of(count);
                source = topic.name() + " has";
            } else if (common.getAsInt() != count) {
                throw new StreamException("the topic " + topic.name() + " has " + count + " partitions, and " + source
                        + " " + common.getAsInt() + ". All must have the same; another --topic-prefix starts afresh.");
            }
        }
        return common;
    }

    private NewTopic newTopic(Topic topic) {
        Optional<Short> copies =
                settings.replication().stream().boxed().map(Integer::shortValue).findFirst();
        return new NewTopic(nameOf(topic), Optional.of(partitions), copies)
                .configs(Map.of("cleanup.policy", topic.form() == Topic.Form.LATEST ? "compact" : "delete"));
    }

    private <T> T await(KafkaFuture<T> answer) {
        try {
            return answer.get();
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        } catch (ExecutionException e) {
            throw failure(e);
        }
    }

    private <T> Optional<T> unless(Class<? extends KafkaException> expected, KafkaFuture<T> answer) {
        try {
            return Optional.ofNullable(answer.get());
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        } catch (ExecutionException e) {
            if (expected.isInstance(e.getCause())) {
                return Optional.empty();
            }
            throw failure(e);
        }
    }

    /** The cause is left out, because its message may quote a secret. */
    private StreamException failure(ExecutionException e) {
        return new StreamException(
                e.getCause() instanceof TimeoutException
                        ? "the Kafka broker at " + address + " does not answer"
                        : "the Kafka broker at " + address + " refused: " + describe(e));
    }

    static Map<String, Object> propertiesOf(KafkaSettings settings, String address) {
        Map<String, Object> properties = new HashMap<>(Map.of("enable.metrics.push", "false"));
        properties.putAll(settings.properties().values());
        properties.keySet().removeAll(OWN_KEYS);
        properties.put("bootstrap.servers", address);
        return properties;
    }
}

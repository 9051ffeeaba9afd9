package org.linepack.kafka.client;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linepack.model.InputException;
import org.linepack.schemas.Topic;

/** Where events travel, and how the topics are laid out. It is immutable. */
public final class KafkaSettings {

    /** A broker in this process, on loopback, whose files are removed at the end. */
    public static final KafkaSettings EMBEDDED = new KafkaSettings("embedded");

    private static final Pattern ADDRESS = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})");
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z0-9._-]{0,100}");
    private static final int HIGHEST_PORT = 65_535;
    private static final int MOST_PARTITIONS = 1000;

    private final String broker;
    private ClientProperties properties = ClientProperties.NONE;
    private String topicPrefix = Topic.DEFAULT_PREFIX;
    private OptionalInt partitions = OptionalInt.empty();
    private OptionalInt replication = OptionalInt.empty();
    private Optional<Path> data = Optional.empty();
    private OptionalInt port = OptionalInt.empty();
    private boolean workersOnly;
    private boolean guests;
    private Duration timeout = Duration.ofMinutes(2);

    private KafkaSettings(String broker) {
        this.broker = broker;
    }

    /**
     * Reads {@code none}, {@code embedded}, or one or more of {@code HOST:PORT} with commas between.
     *
     * @throws InputException if it is none of these
     */
    public static KafkaSettings of(String broker) {
        if (broker.equals("none") || broker.equals("embedded")) {
            return new KafkaSettings(broker);
        }
        for (String address : broker.split(",", -1)) {
            Matcher parts = ADDRESS.matcher(address);
            require(
                    parts.matches() && isPort(Integer.parseInt(parts.group(2))),
                    "--kafka",
                    "expected embedded, none or HOST:PORT, not '" + broker + "'");
        }
        return new KafkaSettings(broker);
    }

    /** Adds the settings of a Kafka properties file, such as those for TLS and SASL, to every client. */
    public KafkaSettings withProperties(Path file) {
        require(isExternal(), "--kafka-config", "it is for a broker given as --kafka HOST:PORT");
        return with(copy -> copy.properties = ClientProperties.read(file));
    }

    /** Sets what the name of every topic and consumer group begins with. */
    public KafkaSettings withTopicPrefix(String prefix) {
        require(
                PREFIX.matcher(prefix).matches(),
                "--topic-prefix",
                "it may have up to 100 letters, digits, dots, hyphens and underscores, and is '" + prefix + "'");
        return with(copy -> copy.topicPrefix = prefix);
    }

    /** Sets the partitions of each topic, which is the most workers of one kind that can share the runs. */
    public KafkaSettings withPartitions(int count) {
        require(count >= 1 && count <= MOST_PARTITIONS, "--partitions", "it must be 1 to 1000, not " + count);
        return with(copy -> copy.partitions = OptionalInt.of(count));
    }

    public KafkaSettings withReplication(int copies) {
        require(copies >= 1 && copies <= Short.MAX_VALUE, "--replication", "it must be 1 or more, not " + copies);
        require(copies == 1 || isExternal(), "--replication", "more than one copy needs --kafka HOST:PORT");
        return with(copy -> copy.replication = OptionalInt.of(copies));
    }

    /** Keeps the embedded broker's files in a folder, so that runs outlast this process. */
    public KafkaSettings withData(Path folder) {
        require(isEmbedded(), "--data", "it holds the embedded broker's files, so it needs --kafka embedded");
        return with(copy -> copy.data = Optional.of(folder));
    }

    /** Fixes the embedded broker's port, which is otherwise any free one. */
    public KafkaSettings withPort(int number) {
        require(isEmbedded(), "--kafka-port", "it is the embedded broker's port, so it needs --kafka embedded");
        requirePort("--kafka-port", number);
        return with(copy -> copy.port = OptionalInt.of(number));
    }

    /** Says that other processes will be told the broker's address, so they must be able to see its workers. */
    public KafkaSettings withGuests() {
        return with(copy -> copy.guests = true);
    }

    /** Leaves the services to workers elsewhere. Otherwise this process runs each one that has no worker. */
    public KafkaSettings withWorkersOnly() {
        require(!isNone(), "--workers-only", "workers need a broker, and --kafka is none");
        return with(copy -> copy.workersOnly = true);
    }

    /** Sets how long a broker, a worker or the other operator may be gone before the wait for it fails. */
    public KafkaSettings withTimeout(Duration wait) {
        require(wait.toSeconds() >= 1, "--timeout", "it must be 1 s or more");
        return with(copy -> copy.timeout = wait);
    }

    public boolean isNone() {
        return broker.equals("none");
    }

    public boolean isEmbedded() {
        return broker.equals(EMBEDDED.broker);
    }

    /** Whether the broker is in another process. */
    public boolean isExternal() {
        return !isNone() && !isEmbedded();
    }

    /** What a Kafka client needs to reach a broker in another process. It may hold secrets. */
    public Map<String, Object> clientProperties() {
        require(isExternal(), "--kafka", "expected HOST:PORT, not '" + broker + "'");
        return KafkaCluster.propertiesOf(this, broker);
    }

    public String topicPrefix() {
        return topicPrefix;
    }

    /** The broker as it was given. */
    @Override
    public String toString() {
        return broker;
    }

    public ClientProperties properties() {
        return properties;
    }

    OptionalInt partitions() {
        return partitions;
    }

    public OptionalInt replication() {
        return replication;
    }

    public Optional<Path> data() {
        return data;
    }

    public OptionalInt port() {
        return port;
    }

    public boolean hasGuests() {
        return guests || port.isPresent();
    }

    public boolean workersOnly() {
        return workersOnly;
    }

    public Duration timeout() {
        return timeout;
    }

    private KafkaSettings with(Consumer<KafkaSettings> change) {
        KafkaSettings copy = new KafkaSettings(broker);
        copy.properties = properties;
        copy.topicPrefix = topicPrefix;
        copy.partitions = partitions;
        copy.replication = replication;
        copy.data = data;
        copy.port = port;
        copy.workersOnly = workersOnly;
        copy.guests = guests;
        copy.timeout = timeout;
        change.accept(copy);
        return copy;
    }

    public static void requirePort(String option, int number) {
        require(isPort(number), option, "it must be 1 to 65535, not " + number);
    }

    private static boolean isPort(int number) {
        return number >= 1 && number <= HIGHEST_PORT;
    }

    private static void require(boolean holds, String option, String cause) {
        if (!holds) {
            throw new InputException(option, cause);
        }
    }
}

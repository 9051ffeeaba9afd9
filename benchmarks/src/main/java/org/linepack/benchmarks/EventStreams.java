package org.linepack.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.parsetools.RecordParser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.linepack.events.Measurement;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Topic;

/**
 * The console under many clients through a paced day. The delay runs from the timestamp of a measurement's Kafka record
 * to the arrival of its interval at a client, so it takes in dispatch and the fuel rounds.
 */
final class EventStreams {
    private static final int CLIENTS = 200;
    private static final int INTERVALS = 288;

    /** Ten intervals a second. */
    private static final int SPEED = 3000;

    private static final double TARGET_SECONDS = 0.25;
    private static final Duration LONGEST = Duration.ofMinutes(2);
    private static final Pattern ADDRESSES = Pattern.compile("console is at (\\S+)\\s+Kafka is at ([\\d.]+:\\d+)");

    private final URI console;
    private final HttpClient http;
    private final long[][] arrivedMillis = new long[CLIENTS][INTERVALS];
    private final CountDownLatch connected = new CountDownLatch(CLIENTS);
    private final CountDownLatch delivered = new CountDownLatch(CLIENTS * INTERVALS);

    private EventStreams(URI console, Vertx vertx) {
        this.console = console;
        http = vertx.createHttpClient(new PoolOptions().setHttp1MaxSize(CLIENTS + 1));
    }

    static void measure(Workspace workspace, Consumer<Row> table) throws Exception {
        System.setProperty("org.slf4j.simpleLogger.log.org.apache.kafka", "error");
        Path log = workspace.newFolder().resolve("log");
        Process serve = workspace
                .linepack("serve", workspace.caseFolder("six-bus"), "--port", 0)
                .builder(log)
                .start();
        Vertx vertx = Vertx.vertx();
        try {
            Matcher addresses = addresses(serve, log);
            EventStreams clients = new EventStreams(URI.create(addresses.group(1)), vertx);
            clients.followADay();
            table.accept(clients.row(measuredMillis(addresses.group(2))));
        } finally {
            vertx.close().await();
            serve.destroy();
            serve.waitFor();
        }
    }

    private void followADay() throws IOException, InterruptedException {
        String started = post("/api/runs", "{\"paused\":true,\"speed\":" + SPEED + "}");
        String run = "/api/runs/"
                + new ObjectMapper().readTree(started).required("id").asText();
        for (long[] arrivals : arrivedMillis) {
            request(HttpMethod.GET, run + "/events")
                    .compose(HttpClientRequest::send)
                    .onSuccess(stream -> RecordParser.newDelimited("\n\n", stream)
                            .handler(event -> hear(event.toString(), arrivals)));
        }
        require(connected, "clients did not connect");
        post(run + "/resume", "");
        require(delivered, "intervals were not delivered");
    }

    private void hear(String event, long[] arrivals) {
        String[] lines = event.split("\n", 3);
        if (lines[0].equals("event: setup")) {
            connected.countDown();
        } else if (lines[0].equals("event: interval")) {
            arrivals[Integer.parseInt(lines[1].substring("id: ".length()))] = System.currentTimeMillis();
            delivered.countDown();
        }
    }

    private Row row(long[] measuredMillis) throws IOException {
        double[] seconds = Stream.of(arrivedMillis)
                .flatMapToDouble(arrivals ->
                        IntStream.range(0, INTERVALS).mapToDouble(t -> (arrivals[t] - measuredMillis[t]) / 1e3))
                .sorted()
                .toArray();
        if (seconds[0] < 0) {
            throw new IOException("a client missed an interval");
        }
        double tail = seconds[(int) Math.ceil(0.99 * seconds.length) - 1];
        return new Row(
                        "Console, six-bus at ten intervals a second: measurement to %s clients, 99th percentile"
                                .formatted(CLIENTS),
                        Row.time(tail))
                .beside("median " + Row.time(seconds[seconds.length / 2]) + ", worst "
                        + Row.time(seconds[seconds.length - 1]))
                .within(TARGET_SECONDS, tail);
    }

    private String post(String path, String json) {
        return request(HttpMethod.POST, path)
                .compose(request -> request.putHeader("Content-Type", "application/json")
                        .send(json)
                        .expecting(HttpResponseExpectation.SC_SUCCESS)
                        .compose(response -> response.body()))
                .await()
                .toString();
    }

    private Future<HttpClientRequest> request(HttpMethod method, String path) {
        return http.request(method, console.getPort(), console.getHost(), path);
    }

    /** Read after the day, so that this consumer adds no load to it. */
    private static long[] measuredMillis(String broker) throws IOException, MalformedEventException {
        String topic = Topic.MEASUREMENTS.nameWith(Topic.DEFAULT_PREFIX);
        Map<String, Object> properties = Map.of("bootstrap.servers", broker, "auto.offset.reset", "earliest");
        Map<Integer, Long> first = new TreeMap<>();
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(consumer.partitionsFor(topic).stream()
                    .map(p -> new TopicPartition(topic, p.partition()))
                    .toList());
            for (int second = 0; first.size() < INTERVALS && second < LONGEST.toSeconds(); second++) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    if (EventCodec.decode(record.value()) instanceof Measurement measurement) {
                        first.putIfAbsent(measurement.getInterval(), record.timestamp());
                    }
                }
            }
        }
        if (first.size() < INTERVALS) {
            throw new IOException("the broker has only " + first.size() + " measurements");
        }
        return first.values().stream().mapToLong(Long::longValue).toArray();
    }

    private static Matcher addresses(Process serve, Path log) throws IOException, InterruptedException {
        for (int second = 0; second < LONGEST.toSeconds() && !serve.waitFor(1, TimeUnit.SECONDS); second++) {
            Matcher printed = ADDRESSES.matcher(Files.readString(log));
            if (printed.find()) {
                return printed;
            }
        }
        throw new IOException("the console did not start:\n" + Files.readString(log));
    }

    private static void require(CountDownLatch all, String otherwise) throws IOException, InterruptedException {
        if (!all.await(LONGEST.toSeconds(), TimeUnit.SECONDS)) {
            throw new IOException(all.getCount() + " " + otherwise);
        }
    }
}

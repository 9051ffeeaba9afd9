package org.linepack.app.stream;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.linepack.model.testing.TestFiles;

/** Reads topics as another program would: with a plain consumer, Avro's generic records and the published schemas. */
final class Outsider implements AutoCloseable {
    private static final String SCHEMAS = "schemas/src/main/resources/org/linepack/schemas/events-0.2.0.avsc";

    private final String prefix;
    private final KafkaConsumer<String, byte[]> consumer;
    private final BinaryMessageDecoder<GenericRecord> decoder = new BinaryMessageDecoder<>(GenericData.get(), null);

    Outsider(String address, String prefix) throws IOException {
        this.prefix = prefix;
        consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", address, "isolation.level", "read_committed", "fetch.max.wait.ms", 20),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        new Schema.Parser()
                .parse(TestFiles.project(SCHEMAS).toFile())
                .getTypes()
                .forEach(decoder::addSchema);
    }

    /** All that is committed on a topic now. */
    List<ConsumerRecord<String, byte[]>> records(String topic) {
        List<TopicPartition> partitions = consumer.partitionsFor(prefix + topic).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        consumer.assign(partitions);
        consumer.seekToBeginning(partitions);
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
            consumer.poll(Duration.ofMillis(50)).forEach(records::add);
        }
        return records;
    }

    List<GenericRecord> events(String topic) {
        return records(topic).stream().map(this::decode).toList();
    }

    List<GenericRecord> events(String topic, String type) {
        return events(topic).stream()
                .filter(event -> event.getSchema().getName().equals(type))
                .toList();
    }

    /** Waits until a topic has at least so many events of a type, and returns all of them. */
    List<GenericRecord> awaitEvents(String topic, String type, int count) {
        return await().atMost(Launched.PATIENCE)
                .pollInSameThread()
                .until(() -> events(topic, type), found -> found.size() >= count);
    }

    GenericRecord decode(ConsumerRecord<String, byte[]> record) {
        try {
            return decoder.decode(record.value());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        consumer.close();
    }
}

package org.linepack.kafka.hosting;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.kafka.client.IncomingRecords;
import org.linepack.kafka.client.OutgoingRecord;
import org.linepack.schemas.DeadLetters;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/** Adapts a service to Kafka Streams, for one partition. Its journal is a store, so it commits with its records. */
@SuppressWarnings("NullAway.Init") // Streams calls init first.
final class ServiceProcessor implements Processor<byte[], byte[], String, OutgoingRecord> {
    private static final Duration TICK = Duration.ofMillis(250);

    private final Service service;
    private final Map<String, Topic> inputs = new HashMap<>();
    private ProcessorContext<String, OutgoingRecord> context;
    private RunHost host;
    private int answersSinceCommit;

    ServiceProcessor(Service service, String topicPrefix) {
        this.service = service;
        service.inputs().forEach(topic -> inputs.put(topic.nameWith(topicPrefix), topic));
    }

    /** The number is that of the journal's layout. */
    static String storeOf(Service service) {
        return service.name() + "-journal-1";
    }

    @Override
    public void init(ProcessorContext<String, OutgoingRecord> newContext) {
        context = newContext;
        host = new RunHost(service, journal(context.getStateStore(storeOf(service))), System.currentTimeMillis());
        context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, now -> publish(host.tick(now)));
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        Topic topic = inputs.get(context.recordMetadata().orElseThrow().topic());
        if (topic == null) {
            return;
        }
        String key = IncomingRecords.text(record.key());
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        try {
            SpecificRecord event = IncomingRecords.read(topic, key, value);
            // Other programs partition in their own ways, so what they feed is written again under its run's key.
            publish(
                    topic == Topic.FEED
                            ? OutgoingRecord.of(event)
                            : host.accept(event, value, System.currentTimeMillis()));
        } catch (MalformedEventException e) {
            if (ReplayServices.reportsFaultsOf(service, topic)) {
                publish(OutgoingRecord.of(DeadLetters.of(key, topic, String.valueOf(e.getMessage()), value)));
            }
        }
    }

    private void publish(List<OutgoingRecord> records) {
        records.forEach(record -> context.forward(new Record<>(record.key(), record, System.currentTimeMillis())));
        // Each run waits for its answer to be committed, so a commit is due once half of them have one.
        if (!records.isEmpty() && 2 * ++answersSinceCommit >= host.runsInFlight()) {
            context.commit();
            answersSinceCommit = 0;
        }
    }

    private static RunHost.Journal journal(KeyValueStore<String, byte[]> store) {
        return new RunHost.Journal() {
            @Override
            public void put(String key, byte @Nullable [] value) {
                store.put(key, value);
            }

            @Override
            public void forEach(BiConsumer<String, byte[]> action) {
                try (KeyValueIterator<String, byte[]> all = store.all()) {
                    all.forEachRemaining(entry -> action.accept(entry.key, entry.value));
                }
            }
        };
    }
}

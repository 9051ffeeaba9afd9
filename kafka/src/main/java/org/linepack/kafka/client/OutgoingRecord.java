package org.linepack.kafka.client;

import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.schemas.Topic;

/** A record to publish. */
@SuppressWarnings("ArrayRecordComponent") // It is written once and handed straight to the producer.
public record OutgoingRecord(Topic topic, String key, byte[] value) {
    /** A broker's default limit is 1 MiB, which a record's key and framing share. */
    public static final int MOST_BYTES = 1_000_000;

    public static List<OutgoingRecord> of(SpecificRecord event) {
        return Topic.carrying(event).stream()
                .map(topic -> new OutgoingRecord(topic, topic.keyOf(event), topic.encode(event)))
                .toList();
    }
}

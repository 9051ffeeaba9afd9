package org.linepack.schemas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.Timeout;

/** Events in Avro's single-object encoding. It reads what this release or any earlier one wrote. */
public final class EventCodec {
    private static final int MARKER_BYTES = 2;
    private static final int HEADER_BYTES = MARKER_BYTES + Long.BYTES;

    private static final Map<String, Schema> CURRENT = new LinkedHashMap<>();
    private static final Map<String, BinaryMessageEncoder<SpecificRecord>> ENCODERS = new LinkedHashMap<>();
    private static final SpecificData MODEL = new SpecificData(Timeout.class.getClassLoader());
    private static final Map<Long, SpecificDatumReader<SpecificRecord>> READERS;

    /** Loaded with the first record that is not of this release. */
    private static final class Earlier {
        static final Map<Long, SpecificDatumReader<SpecificRecord>> READERS = readersOf(ReleasedSchemas.all());
    }

    static {
        Stream.concat(
                        Stream.of(Topic.values()).flatMap(topic -> topic.schemas().stream()),
                        Stream.of(Timeout.getClassSchema()))
                .forEach(schema -> CURRENT.put(schema.getFullName(), schema));
        CURRENT.forEach((name, schema) -> ENCODERS.put(name, new BinaryMessageEncoder<>(MODEL, schema)));
        READERS = readersOf(schemas());
    }

    private EventCodec() {}

    /** The schema of every event, as this release writes it. */
    public static List<Schema> schemas() {
        return List.copyOf(CURRENT.values());
    }

    public static byte[] encode(SpecificRecord event) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            Objects.requireNonNull(ENCODERS.get(event.getSchema().getFullName()), "not an event of any topic")
                    .encode(event, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** An event as plain JSON: unions are not wrapped, and a number that is not finite is text. */
    public static String json(SpecificRecord event) {
        return SpecificData.get().toString(event);
    }

    public static SpecificRecord decode(byte[] bytes) throws MalformedEventException {
        if (!isAvro(bytes)) {
            throw new MalformedEventException("it is not in Avro's single-object encoding");
        }
        long fingerprint = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(MARKER_BYTES);
        SpecificDatumReader<SpecificRecord> reader =
                READERS.containsKey(fingerprint) ? READERS.get(fingerprint) : Earlier.READERS.get(fingerprint);
        if (reader == null) {
            throw new MalformedEventException(
                    "its Avro schema, with fingerprint %016x, is not one that this release knows"
                            .formatted(fingerprint));
        }
        try {
            return reader.read(
                    null, DecoderFactory.get().binaryDecoder(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES, null));
        } catch (IOException | RuntimeException e) {
            throw new MalformedEventException(
                    "it is not a whole " + reader.getExpected().getName() + " (" + e + ")");
        }
    }

    /** Whether the bytes begin as Avro's single-object encoding does. */
    public static boolean isAvro(byte[] bytes) {
        return bytes.length >= HEADER_BYTES && bytes[0] == (byte) 0xC3 && bytes[1] == 1;
    }

    private static Map<Long, SpecificDatumReader<SpecificRecord>> readersOf(List<Schema> written) {
        Map<Long, SpecificDatumReader<SpecificRecord>> readers = new LinkedHashMap<>();
        written.forEach(schema -> readers.put(
                SchemaNormalization.parsingFingerprint64(schema),
                new SpecificDatumReader<>(schema, CURRENT.get(schema.getFullName()), MODEL)));
        return readers;
    }
}

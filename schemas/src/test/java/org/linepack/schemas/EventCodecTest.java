package org.linepack.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.message.BinaryMessageDecoder;
import org.junit.jupiter.api.Test;
import org.linepack.events.DispatchOffered;
import org.linepack.events.Measurement;
import org.linepack.model.testing.TestFiles;

class EventCodecTest {
    private static final int HEADER_BYTES = 10;
    private static final Measurement MEASUREMENT = new Measurement("r", 3, "", Map.of("W1", 52.5));

    @Test
    void avrosOwnDecoderReadsWhatItWrites() throws IOException {
        GenericData.Record read = new BinaryMessageDecoder<GenericData.Record>(
                        GenericData.get(), Measurement.getClassSchema())
                .decode(EventCodec.encode(MEASUREMENT));

        assertThat(read.get("interval")).isEqualTo(3);
        assertThat(read.get("values")).isEqualTo(Map.of("W1", 52.5));
    }

    @Test
    void jsonIsPlainAndEscaped() {
        assertThat(EventCodec.json(new Measurement("a\"b", 3, "", Map.of("L1.limitMw", Double.POSITIVE_INFINITY))))
                .isEqualTo(
                        "{\"run\": \"a\\\"b\", \"interval\": 3, \"time\": \"\", \"values\": {\"L1.limitMw\": \"Infinity\"}, \"orders\": []}");
    }

    @Test
    void everyTruncationIsRefused() {
        byte[] whole = EventCodec.encode(MEASUREMENT);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> EventCodec.decode(cut)).isInstanceOf(MalformedEventException.class);
        }
    }

    @Test
    void anUnknownSchemaIsNamedByItsFingerprint() {
        byte[] bytes = EventCodec.encode(MEASUREMENT);
        Arrays.fill(bytes, 2, HEADER_BYTES, (byte) 0x11);

        assertThatThrownBy(() -> EventCodec.decode(bytes)).hasMessageContaining("1111111111111111");
        assertThatThrownBy(() -> EventCodec.decode("not an event".getBytes(UTF_8)))
                .hasMessageContaining("single-object");
    }

    @Test
    void aFalseLengthIsRefusedWithoutReservingMemoryForIt() throws IOException {
        byte[] offer = EventCodec.encode(new DispatchOffered("r", "s", 0, 0, 1, "G", true, List.of()));
        byte[] measurement = EventCodec.encode(new Measurement("r", 0, "", Map.of()));

        for (byte[] start : List.of(
                Arrays.copyOf(offer, HEADER_BYTES),
                Arrays.copyOf(offer, offer.length - 1),
                Arrays.copyOf(measurement, measurement.length - 1))) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.write(start);
            BinaryEncoder encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
            encoder.writeLong(Integer.MAX_VALUE - 100);
            encoder.writeString("W1");
            encoder.writeDouble(1);

            assertThatThrownBy(() -> EventCodec.decode(bytes.toByteArray()))
                    .isInstanceOf(MalformedEventException.class);
        }
    }

    @Test
    void everyEventBeginsWithItsRunAndIsInTheManual() throws IOException {
        String manual = Files.readString(TestFiles.project("docs/events.md"));

        for (Schema schema : EventCodec.schemas()) {
            assertThat(schema.getFields().get(0).name()).isEqualTo("run");
            assertThat(manual).contains("`" + schema.getName() + "`");
        }
        for (Topic topic : Topic.values()) {
            assertThat(manual).contains("| `" + topic.nameWith("") + "` |");
        }
    }
}

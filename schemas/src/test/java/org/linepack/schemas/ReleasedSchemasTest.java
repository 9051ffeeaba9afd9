package org.linepack.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaFormatter;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.RandomData;
import org.junit.jupiter.api.Test;

/** What any release wrote must stay readable for ever. */
class ReleasedSchemasTest {
    @Test
    void todaysSchemasCanReadEveryReleasedOne() {
        assertThat(ReleasedSchemas.all()).isNotEmpty();
        for (Schema written : ReleasedSchemas.all()) {
            Schema reader = EventCodec.schemas().stream()
                    .filter(schema -> schema.getFullName().equals(written.getFullName()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(written.getName() + " was released, and is gone"));

            assertThat(SchemaCompatibility.checkReaderWriterCompatibility(reader, written)
                            .getResult()
                            .getIncompatibilities())
                    .isEmpty();
        }
    }

    @Test
    void recordsWrittenWithAReleasedSchemaAreDecoded() throws IOException, MalformedEventException {
        for (Schema written : ReleasedSchemas.all()) {
            for (Object record : new RandomData(written, 3, 1)) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                new BinaryMessageEncoder<>(GenericData.get(), written).encode(record, bytes);

                SpecificRecord event = EventCodec.decode(bytes.toByteArray());

                assertThat(event.getSchema().getFullName()).isEqualTo(written.getFullName());
                assertThat(Topic.runOf(event))
                        .isEqualTo(((GenericRecord) record).get("run").toString());
            }
        }
    }

    /** Otherwise the next release could not read what this one writes. */
    @Test
    void whatIsWrittenTodayIsInAReleasedFile() throws IOException {
        Path current = Path.of("target", "events.avsc");
        Files.writeString(
                current, SchemaFormatter.format("json/pretty", Schema.createUnion(EventCodec.schemas())) + "\n");
        Set<Long> released = ReleasedSchemas.all().stream()
                .map(SchemaNormalization::parsingFingerprint64)
                .collect(Collectors.toSet());

        assertThat(EventCodec.schemas().stream()
                        .filter(schema -> !released.contains(SchemaNormalization.parsingFingerprint64(schema)))
                        .map(Schema::getName))
                .as(
                        "changed events; add %s as events-VERSION.avsc, and list it in ReleasedSchemas",
                        current.toAbsolutePath())
                .isEmpty();
    }

    @Test
    void everyFieldIsDocumentedAndEveryAmountHasItsUnit() {
        EventCodec.schemas().forEach(ReleasedSchemasTest::assertDocumented);
    }

    private static void assertDocumented(Schema schema) {
        for (Schema record : within(schema)
                .filter(part -> part.getType() == Schema.Type.RECORD)
                .toList()) {
            assertThat(record.getDoc()).as(record.getName()).isNotBlank();
            for (Schema.Field field : record.getFields()) {
                boolean isAmount = within(field.schema()).anyMatch(part -> part.getType() == Schema.Type.DOUBLE);
                assertThat(field.doc())
                        .as(record.getName() + "." + field.name())
                        .matches(isAmount ? "(?s).+\\[.+]" : "(?s).+");
                assertDocumented(field.schema());
            }
        }
    }

    /** What a schema holds, through arrays, maps and unions. */
    private static Stream<Schema> within(Schema schema) {
        return switch (schema.getType()) {
            case ARRAY -> within(schema.getElementType());
            case MAP -> within(schema.getValueType());
            case UNION -> schema.getTypes().stream().flatMap(ReleasedSchemasTest::within);
            default -> Stream.of(schema);
        };
    }
}

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.Topic;

/** Prints events.jsonl for the release on the class path. Its argument is a broker that holds one finished run. */
public class WriteEvents {
    private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

    private static int counter;

    public static void main(String[] arguments) throws Exception {
        for (List<byte[]> ofOneType : onBroker(arguments[0]).values()) {
            print("broker", ofOneType.get(0));
            if (ofOneType.size() > 1) {
                print("broker", ofOneType.get(ofOneType.size() - 1));
            }
        }
        for (Schema schema : EventCodec.schemas()) {
            for (int variant = 0; variant < variants(schema); variant++) {
                print("sample", EventCodec.encode((SpecificRecord) sample(schema, variant)));
            }
        }
    }

    private static Map<String, List<byte[]>> onBroker(String address) throws Exception {
        Map<String, List<byte[]>> byType = new TreeMap<>();
        Map<String, Object> settings = Map.of("bootstrap.servers", address, "isolation.level", "read_committed");
        try (var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = Arrays.stream(Topic.values())
                    .filter(topic -> topic.form() == Topic.Form.AVRO)
                    .flatMap(topic -> consumer.partitionsFor(topic.nameWith(Topic.DEFAULT_PREFIX)).stream())
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                for (var record : consumer.poll(Duration.ofMillis(200))) {
                    String type = EventCodec.decode(record.value()).getSchema().getName();
                    byType.computeIfAbsent(type, none -> new ArrayList<>()).add(record.value());
                }
            }
        }
        return byType;
    }

    private static void print(String source, byte[] bytes) throws Exception {
        SpecificRecord event = EventCodec.decode(bytes);
        ObjectNode line = new ObjectMapper().createObjectNode();
        line.put("type", event.getSchema().getName()).put("source", source);
        ObjectNode keys = line.putObject("keys");
        Topic.carrying(event).forEach(topic -> keys.put(topic.nameWith(Topic.DEFAULT_PREFIX), topic.keyOf(event)));
        OUT.println(line.putRawValue("json", new RawValue(EventCodec.json(event))).put("bytes", bytes));
    }

    private static int variants(Schema schema) {
        return switch (schema.getType()) {
            case RECORD -> schema.getFields().stream().mapToInt(field -> variants(field.schema())).max().orElse(1);
            case ARRAY -> variants(schema.getElementType());
            case UNION -> schema.getTypes().stream().mapToInt(WriteEvents::variants).reduce(schema.getTypes().size(), Math::max);
            case ENUM -> schema.getEnumSymbols().size();
            case BOOLEAN -> 2;
            default -> 1;
        };
    }

    /** No two numbers or texts are equal, so a field that is read as another, or as its default, shows. */
    private static Object sample(Schema schema, int variant) {
        return switch (schema.getType()) {
            case RECORD -> {
                SpecificRecord record = (SpecificRecord) SpecificData.get().newRecord(null, schema);
                schema.getFields().forEach(field -> record.put(field.pos(), sample(field.schema(), variant)));
                yield record;
            }
            case UNION -> sample(schema.getTypes().get(variant % schema.getTypes().size()), variant + 1);
            case ENUM -> SpecificData.get()
                    .createEnum(schema.getEnumSymbols().get(variant % schema.getEnumSymbols().size()), schema);
            case ARRAY -> List.of(sample(schema.getElementType(), variant), sample(schema.getElementType(), variant));
            case MAP -> Map.of("key " + ++counter, sample(schema.getValueType(), variant));
            case STRING -> "t\u00e9xt " + ++counter;
            case DOUBLE -> ++counter % 50 == 0 ? Double.POSITIVE_INFINITY : counter / 7.0;
            case INT -> ++counter;
            case LONG -> 1_700_000_000_000L + ++counter;
            case BOOLEAN -> variant % 2 == 0;
            case NULL -> null;
            default -> throw new IllegalArgumentException("no sample of " + schema);
        };
    }
}

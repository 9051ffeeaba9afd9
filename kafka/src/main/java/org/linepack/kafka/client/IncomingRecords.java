package org.linepack.kafka.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.transport.RunOptions;
import org.linepack.events.Measurement;
import org.linepack.events.Order;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Topic;

/** Reads a record that anyone may have written, and refuses one that does not belong on its topic. */
public final class IncomingRecords {
    private static final List<String> FIELDS = List.of("run", "interval", "time", "values", "orders");
    private static final List<String> ORDER_FIELDS =
            List.of("action", "element", "from", "until", "mw", "costUsd", "because", "user");

    /** Loaded with the first JSON record, since most runs have none. */
    private static final class Json {
        static final JsonMapper MAPPER = JsonMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }

    private IncomingRecords() {}

    /** The key is empty if the record has none. */
    public static SpecificRecord read(Topic topic, String key, byte[] value) throws MalformedEventException {
        SpecificRecord event =
                topic == Topic.FEED && !EventCodec.isAvro(value) ? json(key, value) : EventCodec.decode(value);
        Topic home = topic == Topic.FEED ? Topic.MEASUREMENTS : topic;
        require(Topic.carrying(event).contains(home), "a " + event.getSchema().getName() + " does not belong here");
        String run = Topic.runOf(event);
        require(RunOptions.isId(run), "'" + run + "' cannot be a run's id");
        boolean keyMayBeAbsent = topic == Topic.FEED && key.isEmpty();
        require(keyMayBeAbsent || key.equals(topic.keyOf(event)), "its key, '" + key + "', is not its run, " + run);
        int bytes = topic == Topic.FEED ? EventCodec.encode(event).length : value.length;
        require(bytes <= OutgoingRecord.MOST_BYTES, "it has more than " + OutgoingRecord.MOST_BYTES + " bytes");
        return event;
    }

    public static String text(byte @Nullable [] key) {
        return key == null ? "" : new String(key, UTF_8);
    }

    private static Measurement json(String key, byte[] value) throws MalformedEventException {
        JsonNode root = parse(value);
        require(root.isObject(), "it is neither Avro nor a JSON object");
        for (Map.Entry<String, JsonNode> field : root.properties()) {
            require(
                    FIELDS.contains(field.getKey()),
                    "it has a field '" + field.getKey() + "'; the fields are " + String.join(", ", FIELDS));
        }
        JsonNode run = root.path("run");
        JsonNode interval = root.path("interval");
        JsonNode time = root.path("time");
        require(isAbsent(run) ? !key.isEmpty() : run.isTextual(), "it needs a run's id, as text or as its key");
        require(
                isAbsent(interval) || (interval.canConvertToExactIntegral() && interval.canConvertToInt()),
                "its interval must be a whole number, not " + interval);
        require(isAbsent(time) || time.isTextual(), "its time must be ISO 8601 text, not " + time);
        return new Measurement(
                isAbsent(run) ? key : run.asText(),
                isAbsent(interval) ? -1 : interval.asInt(),
                isAbsent(time) ? "" : time.asText(),
                values(root.path("values")),
                orders(root.path("orders")));
    }

    private static List<Order> orders(JsonNode array) throws MalformedEventException {
        require(isAbsent(array) || array.isArray(), "its orders must be a list");
        List<Order> orders = new ArrayList<>();
        for (JsonNode order : array) {
            require(
                    Stream.of("action", "element", "user")
                                    .allMatch(field -> order.path(field).isTextual())
                            && Stream.of("from", "until")
                                    .allMatch(field -> order.path(field).isInt()),
                    "an order needs an action, an element and a user as text, and from and until as intervals");
            require(
                    order.properties().stream().allMatch(field -> ORDER_FIELDS.contains(field.getKey())),
                    "the fields of an order are " + String.join(", ", ORDER_FIELDS));
            require(
                    Stream.of("mw", "costUsd")
                            .map(order::path)
                            .allMatch(number -> isAbsent(number) || number.isNumber()),
                    "an order's mw and costUsd must be numbers");
            orders.add(new Order(
                    order.path("action").asText(),
                    order.path("element").asText(),
                    order.path("from").asInt(),
                    order.path("until").asInt(),
                    order.path("mw").asDouble(),
                    order.path("costUsd").asDouble(),
                    order.path("because").asText(""),
                    order.path("user").asText()));
        }
        return orders;
    }

    private static Map<String, Double> values(JsonNode object) throws MalformedEventException {
        require(object.isObject(), "it needs values, such as {\"W1\": 52.5}");
        Map<String, Double> values = new TreeMap<>();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = field.getValue();
            require(
                    value.isNumber() || value.isBoolean() || "Infinity".equals(value.textValue()),
                    "the value of " + field.getKey() + " must be a number, not " + value);
            values.put(field.getKey(), value.asDouble());
        }
        return values;
    }

    private static JsonNode parse(byte[] value) throws MalformedEventException {
        try {
            return Json.MAPPER.readTree(value);
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            throw new MalformedEventException("it is neither Avro nor JSON: " + cause);
        }
    }

    private static boolean isAbsent(JsonNode node) {
        return node.isMissingNode() || node.isNull();
    }

    private static void require(boolean holds, String cause) throws MalformedEventException {
        if (!holds) {
            throw new MalformedEventException(cause);
        }
    }
}

package org.linepack.console.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A request's JSON object. A key that the route does not know is refused, never ignored. */
record JsonRequest(JsonNode json) {
    /** Far above any real request. */
    static final int MOST_BYTES = 16_384;

    private static final int LONGEST_USER = 64;

    /** Reads the body, of which an empty one is an object with no keys. */
    static JsonRequest of(RoutingContext exchange, String... keys) {
        if (exchange.body().isEmpty()) {
            return new JsonRequest(ApiJson.MAPPER.createObjectNode());
        }
        String type = Objects.requireNonNullElse(exchange.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
        if (!type.split(";", 2)[0].strip().equalsIgnoreCase(ApiJson.TYPE)) {
            throw new HttpRefusal(HttpRefusal.WRONG_TYPE, "send the body with Content-Type: " + ApiJson.TYPE);
        }
        return withKeys(parse(exchange.body().buffer().getBytes()), keys);
    }

    private static JsonRequest withKeys(JsonNode json, String... keys) {
        List<String> known = List.of(keys);
        json.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw HttpRefusal.badRequest("there is no key '%s' here; %s"
                        .formatted(
                                key, known.isEmpty() ? "this takes none" : "the keys are " + String.join(", ", known)));
            }
        });
        return new JsonRequest(json);
    }

    boolean has(String key) {
        return json.has(key);
    }

    String text(String key) {
        return field(key, JsonNode::isTextual, "text").textValue();
    }

    /** Text that others will read in lists and logs, so it is one short line. */
    String line(String key, int fewest, int most) {
        String text = fewest == 0 && !has(key) ? "" : text(key).strip();
        if (text.length() < fewest || text.length() > most || text.chars().anyMatch(Character::isISOControl)) {
            throw HttpRefusal.badRequest("%s must be one line of %s to %s characters".formatted(key, fewest, most));
        }
        return text;
    }

    List<String> texts(String key) {
        Predicate<JsonNode> isList =
                node -> node.isArray() && !node.isEmpty() && node.valueStream().allMatch(JsonNode::isTextual);
        return field(key, isList, "a list of names")
                .valueStream()
                .map(JsonNode::textValue)
                .toList();
    }

    /** A list of objects that have no keys but these. */
    List<JsonRequest> objects(String key, String... keys) {
        Predicate<JsonNode> isList =
                node -> node.isArray() && !node.isEmpty() && node.valueStream().allMatch(JsonNode::isObject);
        return field(key, isList, "a list of one or more objects")
                .valueStream()
                .map(item -> withKeys(item, keys))
                .toList();
    }

    /** The operator who acts. */
    String user() {
        return line("user", 1, LONGEST_USER);
    }

    boolean flag(String key) {
        return has(key) && field(key, JsonNode::isBoolean, "true or false").booleanValue();
    }

    double number(String key, double least, double most) {
        Predicate<JsonNode> fits = node -> node.isNumber() && node.doubleValue() >= least && node.doubleValue() <= most;
        return field(key, fits, "a number from %s to %s".formatted(plain(least), plain(most)))
                .doubleValue();
    }

    int count(String key, int most) {
        Predicate<JsonNode> fits = node -> node.isInt() && node.intValue() >= 1 && node.intValue() <= most;
        return field(key, fits, "a whole number from 1 to " + most).intValue();
    }

    private JsonNode field(String key, Predicate<JsonNode> fits, String wanted) {
        if (!fits.test(json.path(key))) {
            throw HttpRefusal.badRequest(key + " must be " + wanted);
        }
        return json.path(key);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            JsonNode json = ApiJson.MAPPER.readTree(bytes);
            if (json.isObject()) {
                return json;
            }
        } catch (IOException malformed) {
            throw HttpRefusal.badRequest("the body is not valid JSON");
        }
        throw HttpRefusal.badRequest("the body must be a JSON object");
    }
}

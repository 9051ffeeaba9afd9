package org.linepack.console.web;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Values;
import org.linepack.schemas.Doubles;

/** JSON as the API writes it. */
final class ApiJson {
    static final int OK = 200;
    static final int CREATED = 201;
    static final int ACCEPTED = 202;
    static final int NO_CONTENT = 204;
    static final String TYPE = "application/json";

    static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    /** Readings go out to a thousandth, which is finer than the page shows and keeps a large case's events small. */
    private static final double STEPS_PER_UNIT = 1000;

    private ApiJson() {}

    /** One line, since JSON escapes every line break in a name. */
    static Buffer of(Object value) {
        try {
            return Buffer.buffer(MAPPER.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void send(RoutingContext exchange, int status, Object value) {
        exchange.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, TYPE)
                .end(value instanceof Buffer written ? written : of(value));
    }

    static double rounded(double reading) {
        return Math.round(reading * STEPS_PER_UNIT) / STEPS_PER_UNIT;
    }

    /** An infinite value, such as the limit of a line that has none, becomes null. */
    static List<@Nullable Double> rounded(List<Double> readings) {
        return readings.stream()
                .<@Nullable Double>map(value -> Double.isFinite(value) ? rounded(value) : null)
                .toList();
    }

    static List<@Nullable Double> rounded(Values readings) {
        return rounded(Doubles.list(readings));
    }
}

package org.linepack.kafka.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.events.Measurement;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Topic;

class IncomingRecordsTest {
    private static final Measurement MEASUREMENT = new Measurement("r", 3, "", Map.of("W1", 52.5, "G2.on", 0.0));

    @Test
    void theFeedTakesAvroOrJsonWithTheRunInTheKeyOrTheValue() throws MalformedEventException {
        String values = "\"interval\": 3, \"values\": {\"W1\": 52.5, \"G2.on\": false}}";

        assertThat(List.of(
                        IncomingRecords.read(Topic.FEED, "", EventCodec.encode(MEASUREMENT)),
                        IncomingRecords.read(Topic.FEED, "r", ("{" + values).getBytes(UTF_8)),
                        IncomingRecords.read(
                                Topic.FEED,
                                "",
                                ("\uFEFF{\"run\": \"r\", \"time\": null, " + values + "\r").getBytes(UTF_8)),
                        IncomingRecords.read(
                                Topic.FEED, "r", EventCodec.json(MEASUREMENT).getBytes(UTF_8))))
                .containsOnly(MEASUREMENT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                | neither Avro nor a JSON object
            [1]                                               | neither Avro nor a JSON object
            {"interval": 1, "values": {"W": 1}                | neither Avro nor JSON
            {"interval": 1, "values": {}} {}                  | neither Avro nor JSON
            {"interval": 1, "values": {"W": 1, "W": 2}}       | Duplicate field 'W'
            {"interval": 1, "value": {"W": 1}}                | a field 'value'
            {"interval": 1}                                   | it needs values
            {"interval": 1.5, "values": {}}                   | whole number
            {"interval": 4294967297, "values": {}}            | whole number
            {"interval": "1", "values": {}}                   | whole number
            {"time": 1712732400, "values": {}}                | ISO 8601
            {"interval": 1, "values": {"W": "52,5"}}          | the value of W must be a number
            {"interval": 1, "values": {"W": null}}            | the value of W must be a number
            {"run": "other", "interval": 1, "values": {}}     | is not its run
            {"run": "a/b", "interval": 1, "values": {}}       | cannot be a run's id
            """)
    void malformedJsonIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(() -> IncomingRecords.read(Topic.FEED, "r", json.getBytes(UTF_8)))
                .isInstanceOf(MalformedEventException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theFeedCannotEndARun() {
        byte[] end = EventCodec.encode(new RunEnded("r", Outcome.FAILED, ""));

        assertThatThrownBy(() -> IncomingRecords.read(Topic.FEED, "r", end))
                .hasMessage("a RunEnded does not belong here");
    }
}

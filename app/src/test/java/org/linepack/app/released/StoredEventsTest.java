package org.linepack.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Topic;

/** The bytes that a release left on a broker decode to what they meant then. */
class StoredEventsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @MethodSource("org.linepack.app.released.Release#all")
    void everyFieldDecodesToItsOldValueAndSurvivesBeingSentOn(Release release)
            throws IOException, MalformedEventException {
        for (JsonNode stored : events(release)) {
            SpecificRecord event = EventCodec.decode(stored.get("bytes").binaryValue());

            String type = stored.get("type").asText();
            assertThat(event.getSchema().getName()).isEqualTo(type);
            OldJson.assertKept(type, stored.get("json"), JSON.readTree(EventCodec.json(event)));
            assertThat(EventCodec.decode(EventCodec.encode(event))).isEqualTo(event);
        }
    }

    @ParameterizedTest
    @MethodSource("org.linepack.app.released.Release#all")
    void everyEventKeepsItsTopicsAndKeys(Release release) throws IOException, MalformedEventException {
        for (JsonNode stored : events(release)) {
            SpecificRecord event = EventCodec.decode(stored.get("bytes").binaryValue());

            var keys = JSON.createObjectNode();
            Topic.carrying(event).forEach(topic -> keys.put(topic.nameWith(Topic.DEFAULT_PREFIX), topic.keyOf(event)));
            OldJson.assertKept("the keys of " + stored.get("type").asText(), stored.get("keys"), keys);
        }
    }

    @ParameterizedTest
    @MethodSource("org.linepack.app.released.Release#all")
    void anEventOfEveryReleasedTypeIsStored(Release release) throws IOException {
        List<String> carried = release.entries("topics.txt").stream()
                .filter(line -> line.contains(" carries "))
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .toList();

        assertThat(events(release))
                .extracting(stored -> stored.get("type").asText())
                .containsAll(carried)
                .contains("Timeout");
    }

    private static List<JsonNode> events(Release release) throws IOException {
        List<JsonNode> events = new ArrayList<>();
        for (String line : release.entries("events.jsonl")) {
            events.add(JSON.readTree(line));
        }
        return events;
    }
}

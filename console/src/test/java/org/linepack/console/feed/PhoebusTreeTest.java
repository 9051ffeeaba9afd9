package org.linepack.console.feed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmAction;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;

/** Against "Message Formats" in app/alarm/Readme.md of ControlSystemStudio/phoebus. */
class PhoebusTreeTest {
    private static final String AREA = "/Grid/Simulated day";
    private static final String ITEM = AREA + "/fuel-cut:G1";
    private static final String ACKNOWLEDGE = "{\"user\":\"desk\", \"host\":\"room1\", \"command\":\"acknowledge\"}";

    private final PhoebusTree tree = new PhoebusTree("Grid");
    private final AlarmChanged cut = Change.raised("day", "G1");

    private JsonNode record(String key, AlarmChanged... alarms) throws IOException {
        return new ObjectMapper().readTree(tree.records(List.of(alarms)).get(key));
    }

    @Test
    void itemsAreConfiguredBeforeTheyHaveAStateAndParentsHaveOneToo() throws IOException {
        assertThat(tree.records(List.of(cut)).keySet())
                .containsExactly("config:" + AREA, "config:" + ITEM, "state:" + ITEM, "state:" + AREA, "state:/Grid");
        assertThat(record("config:" + AREA, cut).fieldNames()).toIterable().containsExactly("user", "host");
        assertThat(record("config:" + ITEM, cut).fieldNames())
                .toIterable()
                .containsExactly("user", "host", "description");
        assertThat(record("state:/Grid", cut)).hasToString("{\"severity\":\"MAJOR\"}");
        assertThat(record("state:/Grid")).hasToString("{\"severity\":\"OK\"}");
    }

    @Test
    void aLeafsStateHasEveryDocumentedField() throws IOException {
        assertThat(record("state:" + ITEM, cut)).isEqualTo(new ObjectMapper().readTree("""
                {"severity": "MAJOR", "latch": true, "message": "[SIMULATED] G1 is short of fuel.",
                 "value": "10.00 MW", "time": {"seconds": 1712796300, "nano": 0},
                 "current_severity": "MAJOR", "current_message": "[SIMULATED] G1 is short of fuel."}"""));
    }

    @Test
    void theSeverityLatchesUntilTheAlarmHasClearedAndBeenAcknowledged() throws IOException {
        List<String> severities = new ArrayList<>();
        for (AlarmChanged alarm : List.of(
                Change.acknowledged(cut),
                Change.cleared(cut),
                Change.cleared(Change.acknowledged(cut)),
                Change.next(cut, "suppressed", "suppressedBy", "unit-trip:G1"))) {
            JsonNode state = record("state:" + ITEM, alarm);
            assertThat(state.has("latch")).isFalse();
            severities.add(state.get("severity").asText() + " "
                    + state.get("current_severity").asText());
        }

        assertThat(severities).containsExactly("MAJOR_ACK MAJOR", "MAJOR OK", "OK OK", "OK OK");
    }

    @Test
    void aParentShowsAnUnacknowledgedAlarmBeforeAWorseAcknowledgedOne() throws IOException {
        AlarmChanged minor = Change.next(Change.raised("day", "G2"), "active", "priority", "low");

        assertThat(record("state:" + AREA, Change.acknowledged(cut), minor)).hasToString("{\"severity\":\"MINOR\"}");
    }

    @Test
    void slashesInNamesDoNotMakeLevels() {
        assertThat(tree.records(List.of(Change.raised("day\\", "A/B"))))
                .containsKey("state:/Grid/Simulated day%5C/fuel-cut:A\\/B");
    }

    @Test
    void acknowledgingAnItemOrItsParentComesBackAsCommands() {
        List<AlarmChanged> alarms = List.of(cut, Change.raised("day", "G10"), Change.raised("other", "G1"));

        assertThat(tree.commands("command:" + ITEM, ACKNOWLEDGE, Instant.EPOCH, alarms))
                .containsExactly(new AlarmCommand(
                        "day", "fuel-cut:G1", AlarmAction.ACKNOWLEDGE, 0, "desk@room1", "1970-01-01T00:00:00Z", ""));
        assertThat(tree.commands("command:" + AREA, ACKNOWLEDGE, Instant.EPOCH, alarms))
                .hasSize(2);
        for (String other : List.of("{\"command\":\"maintenance\"}", "not json", "", "[1]")) {
            assertThat(tree.commands("command:/Grid", other, Instant.EPOCH, alarms))
                    .isEmpty();
        }
    }
}

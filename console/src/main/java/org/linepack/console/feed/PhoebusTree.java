package org.linepack.console.feed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.linepack.events.AlarmAction;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.schemas.AlarmChange;
import org.linepack.schemas.Alarms;

/** Alarms as the keys and values of a Phoebus alarm tree, {@code /NAME/Simulated RUN/ID}, and its commands as ours. */
final class PhoebusTree {
    static final String CONFIG = "config:";
    static final String STATE = "state:";

    private static final String COMMAND = "command:";
    private static final String AREA = "/Simulated ";
    private static final ObjectMapper JSON = new ObjectMapper();

    /** In Phoebus's order, in which any alarm that is not acknowledged outranks those that are. */
    private enum Severity {
        OK,
        MINOR_ACK,
        MAJOR_ACK,
        MINOR,
        MAJOR
    }

    private final String root;

    PhoebusTree(String name) {
        root = "/" + name;
    }

    /** The key that shows clients that the server is alive. */
    String heartbeatKey() {
        return STATE + root;
    }

    /** The whole tree, with each item's configuration before its state. */
    Map<String, String> records(Collection<AlarmChanged> alarms) {
        Map<String, String> records = new LinkedHashMap<>();
        Map<String, Severity> parents = new LinkedHashMap<>();
        for (AlarmChanged alarm : alarms) {
            records.putIfAbsent(CONFIG + area(alarm), signed().toString());
            records.put(CONFIG + path(alarm), config(alarm));
            records.put(STATE + path(alarm), state(alarm));
            parents.merge(area(alarm), latched(alarm), PhoebusTree::worse);
        }
        parents.put(root, parents.values().stream().reduce(Severity.OK, PhoebusTree::worse));
        parents.forEach((path, severity) -> records.put(
                STATE + path,
                JSON.createObjectNode().put("severity", severity.name()).toString()));
        return records;
    }

    /** Whether Linepack wrote the key, or could have. */
    boolean owns(String key) {
        return key.startsWith(CONFIG + root + AREA) || key.startsWith(STATE + root + AREA);
    }

    /** Whether the record is the state of an alarm that some other server watches. */
    boolean isAnotherServers(String key, String value) {
        return !owns(key) && key.startsWith(STATE) && parse(value).has("current_severity");
    }

    /** What precedes the tombstone of an item's configuration. */
    String deletion() {
        return signed().put("delete", "The simulated run is over").toString();
    }

    /** What a record of the command topic asks for: nothing, unless it acknowledges an item or takes that back. */
    List<AlarmCommand> commands(String key, String value, Instant time, Collection<AlarmChanged> alarms) {
        JsonNode command = parse(value);
        AlarmAction action = switch (command.path("command").asText()) {
            case "acknowledge" -> AlarmAction.ACKNOWLEDGE;
            case "unacknowledge" -> AlarmAction.UNACKNOWLEDGE;
            default -> AlarmAction.UNKNOWN;
        };
        if (action == AlarmAction.UNKNOWN) {
            return List.of();
        }
        String user = command.path("user").asText("unknown") + "@"
                + command.path("host").asText("phoebus");
        return alarms.stream()
                .filter(alarm -> action == AlarmAction.ACKNOWLEDGE || Alarms.isAnnounced(alarm))
                .filter(alarm -> Stream.of(root, area(alarm), path(alarm)).anyMatch(p -> key.equals(COMMAND + p)))
                .map(alarm -> new AlarmCommand(alarm.getRun(), alarm.getId(), action, 0, user, time.toString(), ""))
                .toList();
    }

    private String area(AlarmChanged alarm) {
        return root + AREA + escaped(alarm.getRun());
    }

    private String path(AlarmChanged alarm) {
        return area(alarm) + "/" + escaped(alarm.getId());
    }

    /** Phoebus escapes a slash with a backslash, and has no escape for the backslash itself. */
    private static String escaped(String name) {
        return name.replace("%", "%25").replace("\\", "%5C").replace("/", "\\/");
    }

    private static String config(AlarmChanged alarm) {
        String what =
                alarm.getKind().replace('-', ' ') + (alarm.getElement().isEmpty() ? "" : ": " + alarm.getElement());
        return signed().put("description", AlarmFeeds.SIMULATED + what).toString();
    }

    private static String state(AlarmChanged alarm) {
        String message = AlarmFeeds.SIMULATED + alarm.getMessage();
        Instant raised = OffsetDateTime.parse(alarm.getRaisedTime()).toInstant();
        ObjectNode state =
                JSON.createObjectNode().put("severity", latched(alarm).name());
        if ((AlarmChange.ACTIVE.describes(alarm) || AlarmChange.ESCALATED.describes(alarm))
                && Alarms.isAnnounced(alarm)) {
            state.put("latch", true);
        }
        state.put("message", message)
                .put("value", alarm.getUnit().isEmpty() ? "" : value(alarm))
                .putObject("time")
                .put("seconds", raised.getEpochSecond())
                .put("nano", 0);
        return state.put("current_severity", (Alarms.isAnnounced(alarm) ? unacknowledged(alarm) : Severity.OK).name())
                .put("current_message", message)
                .toString();
    }

    private static String value(AlarmChanged alarm) {
        return String.format(Locale.ROOT, "%.2f %s", alarm.getValue(), alarm.getUnit());
    }

    /** An alarm keeps its severity until it has both cleared and been acknowledged. */
    private static Severity latched(AlarmChanged alarm) {
        if (!Alarms.needsAttention(alarm)) {
            return Severity.OK;
        }
        Severity severity = unacknowledged(alarm);
        if (!alarm.getAcknowledged()) {
            return severity;
        }
        return severity == Severity.MAJOR ? Severity.MAJOR_ACK : Severity.MINOR_ACK;
    }

    private static Severity unacknowledged(AlarmChanged alarm) {
        return alarm.getPriority().equals("high") ? Severity.MAJOR : Severity.MINOR;
    }

    private static Severity worse(Severity one, Severity other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    private static ObjectNode signed() {
        return JSON.createObjectNode().put("user", "linepack").put("host", "simulated");
    }

    /** Others write these topics too; what is not JSON asks for nothing. */
    private static JsonNode parse(String value) {
        try {
            return JSON.readTree(value);
        } catch (JsonProcessingException e) {
            return JSON.missingNode();
        }
    }
}

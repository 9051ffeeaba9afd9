package org.linepack.console.feed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linepack.events.AlarmChanged;
import org.linepack.schemas.Alarms;

/**
 * Prometheus Alertmanager's API v2. An alert fires while its alarm is announced. Labels are its identity, so all else that
 * changes is an annotation; its own times are by the clock.
 */
final class Alertmanager implements AlarmReceiver {
    private static final String API = "/api/v2/alerts";
    private static final Duration RESEND = Duration.ofSeconds(30);

    /** An alert lapses by itself if Linepack stops, after several resends have been missed. */
    private static final Duration LAPSE = RESEND.multipliedBy(4);

    /** The severity is a label, so a change of priority resolves one alert and fires another. */
    private record Alert(AlarmKey alarm, String priority) {
        static Alert of(AlarmChanged alarm) {
            return new Alert(AlarmKey.of(alarm), alarm.getPriority());
        }
    }

    private record Firing(AlarmChanged alarm, Instant startsAt) {}

    private final JsonEndpoint endpoint;
    private Map<Alert, Firing> firing = Map.of();

    /** Takes Alertmanager's own address, or that of its API. */
    Alertmanager(URI address) {
        String path = address.getRawPath().replaceAll("/+$", "");
        String query = address.getRawQuery() == null ? "" : "?" + address.getRawQuery();
        endpoint = new JsonEndpoint(address.resolve((path.endsWith(API) ? path : path + API) + query));
    }

    @Override
    public String name() {
        return "Alertmanager at " + endpoint.host();
    }

    @Override
    public Duration period() {
        return RESEND;
    }

    @Override
    public void deliver(List<AlarmChanged> changes, List<AlarmChanged> current)
            throws IOException, InterruptedException {
        Instant now = Instant.now();
        Map<Alert, Firing> next = new LinkedHashMap<>();
        current.stream().filter(Alarms::isAnnounced).forEach(alarm -> next.put(Alert.of(alarm), since(alarm, now)));

        // A request that timed out may still have arrived, so every alarm that has changed is settled either way.
        Map<Alert, Firing> resolved = new LinkedHashMap<>(firing);
        changes.forEach(alarm -> resolved.put(Alert.of(alarm), since(alarm, now)));
        resolved.keySet().removeAll(next.keySet());

        ArrayNode alerts = JsonNodeFactory.instance.arrayNode();
        next.values().forEach(alert -> describe(alerts.addObject(), alert, now.plus(LAPSE)));
        resolved.values().forEach(alert -> describe(alerts.addObject(), alert, now));
        if (!alerts.isEmpty()) {
            endpoint.post(alerts);
        }
        firing = next;
    }

    private Firing since(AlarmChanged alarm, Instant now) {
        Firing known = firing.get(Alert.of(alarm));
        return new Firing(alarm, known == null || known.startsAt.isAfter(now) ? now : known.startsAt);
    }

    private static void describe(ObjectNode alert, Firing firing, Instant endsAt) {
        AlarmChanged alarm = firing.alarm;
        ObjectNode labels = alert.putObject("labels")
                .put("alertname", alarm.getKind())
                .put("id", alarm.getId())
                .put("run", alarm.getRun())
                .put("severity", severity(alarm))
                .put("source", "linepack")
                .put("simulated", "true");
        if (!alarm.getElement().isEmpty()) {
            labels.put("element", alarm.getElement());
        }
        ObjectNode annotations = alert.putObject("annotations")
                .put("summary", AlarmFeeds.SIMULATED + alarm.getMessage())
                .put("simulatedTime", alarm.getTime())
                .put("state", alarm.getState())
                .put("acknowledged", String.valueOf(alarm.getAcknowledged()));
        if (!alarm.getSuppressedBy().isEmpty()) {
            annotations.put("suppressedBy", alarm.getSuppressedBy());
        }
        if (!alarm.getCausedBy().isEmpty()) {
            annotations.put("causedBy", alarm.getCausedBy());
        }
        alert.put("startsAt", firing.startsAt.toString()).put("endsAt", endsAt.toString());
    }

    /** The names that most routing trees expect. */
    private static String severity(AlarmChanged alarm) {
        return switch (alarm.getPriority()) {
            case "high" -> "critical";
            case "medium" -> "warning";
            default -> "info";
        };
    }
}

package org.linepack.console.feed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.linepack.events.AlarmChanged;
import org.linepack.schemas.EventCodec;

/** Posts the changes and, with them, every alarm that is not at rest, so that any one message is the whole state. */
final class Webhook implements AlarmReceiver {
    private static final int FORMAT = 1;

    private final JsonEndpoint endpoint;
    private boolean toldOfAny;

    Webhook(URI address) {
        endpoint = new JsonEndpoint(address);
    }

    @Override
    public String name() {
        return "the webhook at " + endpoint.host();
    }

    /** A receiver that restarted unnoticed has the state again within this time. */
    @Override
    public Duration period() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void deliver(List<AlarmChanged> changes, List<AlarmChanged> current)
            throws IOException, InterruptedException {
        List<AlarmChanged> standing =
                current.stream().filter(alarm -> !AlarmOutbox.isAtRest(alarm)).toList();
        if (changes.isEmpty() && standing.isEmpty() && !toldOfAny) {
            return;
        }
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("format", FORMAT)
                .put("source", "linepack")
                .put("simulated", true);
        addAll(body.putArray("changes"), changes);
        addAll(body.putArray("current"), standing);
        endpoint.post(body);
        toldOfAny = !standing.isEmpty();
    }

    private static void addAll(ArrayNode array, List<AlarmChanged> alarms) {
        alarms.forEach(alarm -> array.addRawValue(new RawValue(EventCodec.json(alarm))));
    }
}

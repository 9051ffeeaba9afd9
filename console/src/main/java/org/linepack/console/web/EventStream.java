package org.linepack.console.web;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.linepack.events.AlarmChanged;

/**
 * One client's server-sent events. It queues nothing: it remembers how far the client has been told, and tells it more
 * whenever the connection has room. So a client that stops reading costs no memory until the server drops it as idle.
 */
final class EventStream implements Runnable {
    private final HttpServerResponse response;
    private final RunStatus run;
    private final OpenRun open;
    private final Map<String, Integer> toldRevisions = new HashMap<>();
    private Optional<RunStatus.View> toldRun = Optional.empty();
    private boolean toldSetup;
    private boolean toldAwards;
    private int nextInterval;
    private boolean stalled;

    EventStream(HttpServerResponse response, RunStatus run, OpenRun open, int fromInterval) {
        this.response = response;
        this.run = run;
        this.open = open;
        nextInterval = fromInterval;
    }

    /** Sends what is new, as far as there is room. */
    @Override
    public void run() {
        if (response.closed()) {
            return;
        }
        boolean more = true;
        while (more && !response.writeQueueFull()) {
            more = tellSetup() || tellAwards() || tellAlarm() || tellInterval() || tellRun();
        }
        stalled = more;
    }

    /** Repeats the run's state, so that both ends can tell a quiet connection from a dead one. */
    void heartbeat() {
        toldRun = Optional.empty();
        run();
    }

    boolean isStalled() {
        return stalled;
    }

    private boolean tellSetup() {
        if (toldSetup || open.setupJson().isEmpty()) {
            return false;
        }
        toldSetup = true;
        return send("event: setup", open.setupJson().orElseThrow());
    }

    private boolean tellAwards() {
        if (toldAwards || open.awardsJson().isEmpty()) {
            return false;
        }
        toldAwards = true;
        return send("event: awards", open.awardsJson().orElseThrow());
    }

    private boolean tellInterval() {
        if (nextInterval >= open.intervals()) {
            return false;
        }
        int interval = nextInterval++;
        return send("event: interval\nid: " + interval, open.intervalJson(interval));
    }

    private boolean tellAlarm() {
        for (AlarmChanged alarm : run.alarms()) {
            if (alarm.getRevision() > toldRevisions.getOrDefault(alarm.getId(), 0)) {
                toldRevisions.put(alarm.getId(), alarm.getRevision());
                return send("event: alarm", ApiJson.of(AlarmView.of(alarm)));
            }
        }
        return false;
    }

    private boolean tellRun() {
        RunStatus.View now = run.view();
        if (toldRun.filter(now::equals).isPresent()) {
            return false;
        }
        toldRun = Optional.of(now);
        return send("event: run", ApiJson.of(now));
    }

    private boolean send(String fields, Buffer json) {
        response.write(Buffer.buffer(fields + "\ndata: ").appendBuffer(json).appendString("\n\n"));
        return true;
    }
}

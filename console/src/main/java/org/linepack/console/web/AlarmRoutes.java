package org.linepack.console.web;

import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.AlarmChanged;
import org.linepack.schemas.Alarms;
import org.linepack.schemas.EventLog;

/** The routes by which an operator answers an alarm. The change comes back from the log, like anyone else's. */
record AlarmRoutes(EventLog log, RunIndex runs, OpenRuns open, EventLoop loop) {
    private static final int LONGEST_COMMENT = 500;

    void history(RoutingContext exchange) {
        ApiJson.send(exchange, ApiJson.OK, runs.named(exchange).alarmHistory().view());
    }

    void acknowledge(RoutingContext exchange) {
        RunStatus run = runs.named(exchange);
        AlarmChanged alarm = named(run, exchange);
        SteeringRoutes.answer(
                exchange,
                acknowledge(
                        run, List.of(alarm), JsonRequest.of(exchange, "user").user()));
    }

    void acknowledgeSeveral(RoutingContext exchange) {
        RunStatus run = runs.named(exchange);
        JsonRequest body = JsonRequest.of(exchange, "user", "alarms");
        SteeringRoutes.answer(exchange, acknowledge(run, listed(run, body), body.user()));
    }

    void unacknowledgeSeveral(RoutingContext exchange) {
        RunStatus run = runs.named(exchange);
        JsonRequest body = JsonRequest.of(exchange, "user", "alarms");
        String user = body.user();
        Instant now = Instant.now();
        List<SpecificRecord> events = new ArrayList<>();
        for (AlarmChanged alarm : listed(run, body)) {
            if (!run.alarmsAreClosed()) {
                events.add(Alarms.unacknowledge(run.id(), alarm.getId(), user, now));
            } else if (alarm.getAcknowledged()) {
                events.add(Alarms.unacknowledgedAfterEnd(alarm, user, now));
            }
        }
        SteeringRoutes.answer(exchange, publish(events));
    }

    private Future<Void> acknowledge(RunStatus run, List<AlarmChanged> alarms, String user) {
        Instant now = Instant.now();
        List<SpecificRecord> events = new ArrayList<>();
        for (AlarmChanged alarm : alarms) {
            if (alarm.getAcknowledged()) {
                continue;
            }
            if (run.alarmsAreClosed()) {
                events.add(Alarms.acknowledgedAfterEnd(alarm, user, now));
            } else {
                run.watchers().add(new PendingAcknowledgement(run, alarm.getId(), user, now));
                events.add(Alarms.acknowledge(run.id(), alarm.getId(), user, now));
            }
        }
        return publish(events);
    }

    void shelve(RoutingContext exchange) {
        RunStatus run = underWay(exchange);
        AlarmChanged alarm = named(run, exchange);
        JsonRequest body = JsonRequest.of(exchange, "user", "minutes", "comment");
        SteeringRoutes.answer(exchange, open.read(run, 0).compose(read -> {
            int minutes = body.count("minutes", read.day().settings().alarms().maxShelveMinutes());
            String comment = body.line("comment", 0, LONGEST_COMMENT);
            return publish(Alarms.shelve(run.id(), alarm.getId(), minutes, comment, body.user(), Instant.now()));
        }));
    }

    void unshelve(RoutingContext exchange) {
        RunStatus run = underWay(exchange);
        AlarmChanged alarm = named(run, exchange);
        SteeringRoutes.answer(
                exchange,
                publish(Alarms.unshelve(
                        run.id(),
                        alarm.getId(),
                        JsonRequest.of(exchange, "user").user(),
                        Instant.now())));
    }

    /** The alarm service ignores a command that reaches it after the run's last interval, so the console then stands in. */
    private final class PendingAcknowledgement implements Runnable {
        private final RunStatus run;
        private final String id;
        private final String user;
        private final Instant given;

        PendingAcknowledgement(RunStatus run, String id, String user, Instant given) {
            this.run = run;
            this.id = id;
            this.user = user;
            this.given = given;
        }

        @Override
        public void run() {
            AlarmChanged alarm = run.alarm(id).orElseThrow();
            if (alarm.getAcknowledged()) {
                run.watchers().remove(this);
            } else if (run.alarmsAreClosed()) {
                run.watchers().remove(this);
                publish(Alarms.acknowledgedAfterEnd(alarm, user, given));
            }
        }
    }

    private RunStatus underWay(RoutingContext exchange) {
        RunStatus run = runs.named(exchange);
        if (run.alarmsAreClosed()) {
            throw HttpRefusal.conflict("the run is over, so its alarms can only be acknowledged");
        }
        return run;
    }

    private Future<Void> publish(SpecificRecord event) {
        return publish(List.of(event));
    }

    private Future<Void> publish(List<SpecificRecord> events) {
        return events.isEmpty() ? Future.succeededFuture() : loop.await(log.publish(events));
    }

    private static List<AlarmChanged> listed(RunStatus run, JsonRequest body) {
        return body.texts("alarms").stream()
                .distinct()
                .map(id -> withId(run, id))
                .toList();
    }

    private static AlarmChanged named(RunStatus run, RoutingContext exchange) {
        return withId(run, exchange.pathParam("alarm"));
    }

    private static AlarmChanged withId(RunStatus run, String id) {
        return run.alarm(id).orElseThrow(() -> HttpRefusal.notFound("the run has raised no alarm " + id));
    }
}

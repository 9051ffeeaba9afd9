package org.linepack.console.web;

import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.AlarmChanged;
import org.linepack.schemas.Alarms;
import org.linepack.schemas.EventLog;

/** The routes by which an operator answers an alarm. The change comes back from the log, like anyone else's. */
record AlarmHandling(EventLog log, Runs runs, OpenRuns open, Loop loop) {
    private static final int LONGEST_USER = 64;
    private static final int LONGEST_COMMENT = 500;

    void acknowledge(RoutingContext exchange) {
        Run run = runs.named(exchange);
        AlarmChanged alarm = named(run, exchange);
        String user = user(Body.of(exchange, "user"));
        if (alarm.getAcknowledged()) {
            Steering.answer(exchange, Future.succeededFuture());
        } else if (run.alarmsAreClosed()) {
            Steering.answer(exchange, publish(Alarms.acknowledgedAfterEnd(alarm, user, Instant.now())));
        } else {
            Steering.answer(exchange, publish(Alarms.acknowledge(run.id(), alarm.getId(), user, Instant.now())));
        }
    }

    void shelve(RoutingContext exchange) {
        Run run = underWay(exchange);
        AlarmChanged alarm = named(run, exchange);
        Body body = Body.of(exchange, "user", "minutes", "comment");
        Steering.answer(exchange, open.read(run, 0).compose(read -> {
            int minutes = body.count("minutes", read.day().settings().alarms().maxShelveMinutes());
            String comment = body.line("comment", 0, LONGEST_COMMENT);
            return publish(Alarms.shelve(run.id(), alarm.getId(), minutes, comment, user(body), Instant.now()));
        }));
    }

    void unshelve(RoutingContext exchange) {
        Run run = underWay(exchange);
        AlarmChanged alarm = named(run, exchange);
        Steering.answer(
                exchange,
                publish(Alarms.unshelve(run.id(), alarm.getId(), user(Body.of(exchange, "user")), Instant.now())));
    }

    private Run underWay(RoutingContext exchange) {
        Run run = runs.named(exchange);
        if (run.alarmsAreClosed()) {
            throw Refusal.conflict("the run is over, so its alarms can only be acknowledged");
        }
        return run;
    }

    private Future<Void> publish(SpecificRecord event) {
        return loop.await(log.publish(List.of(event)));
    }

    private static AlarmChanged named(Run run, RoutingContext exchange) {
        String id = exchange.pathParam("alarm");
        return run.alarm(id).orElseThrow(() -> Refusal.notFound("the run has raised no alarm " + id));
    }

    private static String user(Body body) {
        return body.line("user", 1, LONGEST_USER);
    }
}

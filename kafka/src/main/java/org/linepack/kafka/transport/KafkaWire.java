package org.linepack.kafka.transport;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.app.stream.StreamException;
import org.linepack.dayahead.service.Wire;
import org.linepack.events.Operator;
import org.linepack.events.PlannerAlive;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Topic;

/** One operator's end of the planners' topic. It listens and shows itself alive off the planner's thread. */
final class KafkaWire implements Wire, AutoCloseable {
    private static final Duration HEARTBEAT = Duration.ofMillis(500);

    private final BrokerSession kafka;
    private final String run;
    private final Operator other;
    private final BlockingQueue<Heard> heard = new LinkedBlockingQueue<>();
    private final EventLog.Following following;
    private volatile boolean caughtUp;
    private volatile boolean met;
    private volatile long otherAliveNanos = System.nanoTime();
    private long heartbeat = -1;

    KafkaWire(BrokerSession kafka, String run, Operator other) {
        this.kafka = kafka;
        this.run = run;
        this.other = other;
        following = kafka.log().follow(run, Set.of(Topic.PLANNER_TURNS), this::hear);
        kafka.log().await(following.caughtUp(), kafka.cluster().settings().timeout());
        caughtUp = true;
    }

    @Override
    public void send(List<? extends SpecificRecord> events) {
        kafka.log().store(events);
    }

    @Override
    public void keepSaying(PlannerAlive alive) {
        heartbeat = kafka.vertx()
                .setPeriodic(1, HEARTBEAT.toMillis(), id -> kafka.log().send(alive));
    }

    @Override
    public Heard receive() {
        Duration timeout = kafka.cluster().settings().timeout();
        try {
            Heard next;
            do {
                if (heard.isEmpty() && System.nanoTime() - otherAliveNanos > timeout.toNanos()) {
                    throw silence(timeout);
                }
                next = heard.poll(HEARTBEAT.toMillis() / 2, TimeUnit.MILLISECONDS);
            } while (next == null);
            return next;
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        }
    }

    @Override
    public void close() {
        kafka.vertx().cancelTimer(heartbeat);
        following.close();
    }

    private void hear(SpecificRecord event) {
        if (caughtUp && event instanceof PlannerAlive alive && alive.getOperator() == other) {
            otherAliveNanos = System.nanoTime();
            met = true;
        }
        heard.add(new Heard(event, caughtUp));
    }

    private StreamException silence(Duration timeout) {
        String who = other == Operator.GRID ? "power-planner" : "gas-planner";
        String what = met
                ? "the " + who + " stopped answering, and has been silent for " + timeout.toSeconds() + " s"
                : "no " + who + " has answered in " + timeout.toSeconds() + " s; start one on "
                        + kafka.cluster().address() + " for the same day, or with --run-id " + run;
        return new StreamException(kafka.workers().trouble().orElse(what));
    }
}

package org.linepack.kafka.transport;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.linepack.app.stream.StreamException;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.RunOptions;
import org.linepack.events.PlanIteration;
import org.linepack.events.PlanRefusal;
import org.linepack.events.PlanReply;
import org.linepack.events.PlanRequest;
import org.linepack.events.PlanStage;
import org.linepack.kafka.client.KafkaCluster;
import org.linepack.kafka.client.TopicFollower;
import org.linepack.kafka.hosting.PlanWorker;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.CaseParts;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.PlanPieces;
import org.linepack.schemas.Topic;

/** Has one day planned by a planner's worker. */
final class PlanClient {
    private static final Duration CHECK_EVERY = Duration.ofSeconds(2);

    private final KafkaTransport transport;
    private final PlanListener listener;
    private final PlanPieces pieces = new PlanPieces();
    private int iterations;
    private long workerSeenNanos = System.nanoTime();

    PlanClient(KafkaTransport transport, PlanListener listener) {
        this.transport = transport;
        this.listener = listener;
    }

    /** The plan, or empty if there is no worker, or if the last one is gone and this process may stand in for it. */
    Optional<Plan> plan(Case day, PlannerChoice planning) {
        BrokerSession kafka = transport.ready();
        if (kafka.cluster().workersOf(PlanWorker.NAME) == 0) {
            return Optional.empty();
        }
        String id = RunOptions.newId(day);
        BlockingQueue<Object> replies = new LinkedBlockingQueue<>();
        try (EventLog.Following following = kafka.log()
                .follow(
                        Set.of(Topic.PLAN_REPLIES),
                        TopicFollower.From.NOW,
                        id::equals,
                        reply -> replies.add(((PlanReply) reply).getContent()))) {
            kafka.log().await(following.caughtUp(), transport.settings().timeout());
            Double limitSeconds =
                    planning.timeLimit().map(limit -> limit.toMillis() / 1000.0).orElse(null);
            kafka.log()
                    .store(CaseParts.of(id, day).stream()
                            .map(part -> new PlanRequest(id, planning.method().label(), part, limitSeconds))
                            .toList());
            listener.stage("planning on a worker");
            Optional<Plan> plan = Optional.empty();
            while (plan.isEmpty()) {
                Object reply = replies.poll(CHECK_EVERY.toMillis(), TimeUnit.MILLISECONDS);
                if (reply != null) {
                    accept(reply);
                    plan = pieces.plan(day.horizon().intervals());
                } else if (!isWorthWaiting()) {
                    break;
                }
            }
            return plan;
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        }
    }

    private void accept(Object reply) {
        if (reply instanceof PlanRefusal refusal) {
            throw refusal.getPlace().isEmpty()
                    ? new PlanningException(refusal.getMessage())
                    : new InputException(refusal.getPlace(), refusal.getMessage());
        }
        if (reply instanceof PlanIteration iteration && iteration.getIteration() > iterations) {
            iterations = iteration.getIteration();
            listener.iteration(PlanPieces.iteration(iteration));
        }
        if (reply instanceof PlanStage stage) {
            listener.stage(stage.getWhat());
        }
        pieces.accept(reply);
    }

    private boolean isWorthWaiting() {
        KafkaCluster cluster = transport.ready().cluster();
        String trouble = "no worker is running 'linepack service planner' on " + cluster.address();
        try {
            if (cluster.workersOf(PlanWorker.NAME) > 0) {
                workerSeenNanos = System.nanoTime();
            } else if (!cluster.settings().workersOnly()) {
                return false;
            }
        } catch (StreamException e) {
            trouble = String.valueOf(e.getMessage());
        }
        Duration timeout = cluster.settings().timeout();
        if (System.nanoTime() - workerSeenNanos > timeout.toNanos()) {
            throw new StreamException("gave up after " + timeout.toSeconds() + " s: " + trouble);
        }
        return true;
    }
}

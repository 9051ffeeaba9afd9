package org.linepack.kafka.hosting;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.events.CasePart;
import org.linepack.events.PlanRefusal;
import org.linepack.events.PlanReply;
import org.linepack.events.PlanRequest;
import org.linepack.events.PlanStage;
import org.linepack.kafka.client.KafkaLog;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.CaseParts;
import org.linepack.schemas.PlanPieces;

/** One request for a plan, from its first part to its last reply. */
final class PlanJob {
    /** Parts are sent together, so a request that is not whole after this long has lost its sender. */
    private static final Duration WAIT_FOR_PARTS = Duration.ofMinutes(10);

    private final PlanRequest first;
    private final long offset;
    private final long sinceNanos = System.nanoTime();
    private final Map<Integer, CasePart> parts = new TreeMap<>();

    PlanJob(PlanRequest first, long offset) {
        this.first = first;
        this.offset = offset;
    }

    /** Where a worker that takes over must read from. */
    long offset() {
        return offset;
    }

    void add(PlanRequest request) {
        if (!isWhole()) {
            parts.put(request.getPart().getPart(), request.getPart());
        }
    }

    boolean isWhole() {
        return parts.size() >= Math.max(1, first.getPart().getParts());
    }

    boolean isAbandoned() {
        return !isWhole() && System.nanoTime() - sinceNanos > WAIT_FOR_PARTS.toNanos();
    }

    /** Plans, and returns when the broker has the plan or the reason that there is none. */
    void run(KafkaLog log) {
        List<? extends SpecificRecord> contents;
        try {
            Case day = CaseParts.day(List.copyOf(parts.values()));
            Plan plan = new PlannerChoice(method(), timeLimit()).plan(day, new PlanListener() {
                @Override
                public void iteration(AdmmIteration iteration) {
                    log.send(new PlanReply(first.getRun(), PlanPieces.event(iteration)));
                }

                @Override
                public void stage(String what) {
                    log.send(new PlanReply(first.getRun(), new PlanStage(what)));
                }
            });
            contents = PlanPieces.of(first.getRun(), day.horizon(), plan);
        } catch (RuntimeException | OutOfMemoryError e) {
            contents = List.of(refusal(e));
        }
        // A job is interrupted when another worker has taken it over, and that one's answer counts.
        if (!Thread.currentThread().isInterrupted()) {
            log.store(contents.stream()
                    .map(content -> new PlanReply(first.getRun(), content))
                    .toList());
        }
    }

    private Method method() {
        return Stream.of(Method.values())
                .filter(method -> method.label().equals(first.getMethod()))
                .findFirst()
                .orElseThrow(() -> new InputException("--method", "the worker has no method " + first.getMethod()));
    }

    private Optional<Duration> timeLimit() {
        Double seconds = first.getTimeLimitSeconds();
        if (seconds != null && !(seconds > 0)) {
            throw new InputException("--time-limit", "must be a number above 0, but is " + seconds);
        }
        return Optional.ofNullable(seconds).map(PlannerChoice::ofSeconds);
    }

    private static PlanRefusal refusal(Throwable failure) {
        if (failure instanceof InputException input) {
            Problem problem = input.problems().get(0);
            return new PlanRefusal(problem.place(), problem.cause());
        }
        return new PlanRefusal(
                "",
                failure instanceof PlanningException
                        ? failure.getMessage()
                        : "the planner's worker failed: " + failure);
    }
}

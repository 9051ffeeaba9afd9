package org.linepack.app.serve;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.linepack.app.stream.StreamException;
import org.linepack.console.web.ConsoleBackend.Offer;
import org.linepack.console.web.ConsoleBackend.Progress;
import org.linepack.console.web.ConsoleBackend.TestedPlan;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.run.PlanNarrator;
import org.linepack.engine.support.DaemonThreads;
import org.linepack.engine.support.FailureText;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.RunOptions;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;

/** Gets the console's plan and tests its awards once, while the broker starts. Every run replays that plan. */
public final class BackgroundPlan implements AutoCloseable {
    /** Enough for the replay's code to be compiled. A large case would keep its operator waiting for much longer. */
    private static final double LONGEST_REHEARSAL_SECONDS = 5;

    /**
     * A case, and where its plan comes from.
     *
     * @param day as the planner sees it
     * @param planning makes the plan, or has it already, and tells the listener of its steps
     */
    public record Source(Case day, Optional<Duration> timeLimit, Function<PlanListener, PlannedDay> planning) {
        public static Source of(PlannedDay saved) {
            return new Source(saved.asPlanned(), Optional.empty(), listener -> saved);
        }
    }

    private final long startNanos = System.nanoTime();
    private final Optional<Offer> offer;
    private final Thread planner;
    private volatile String step = "starting";

    /**
     * Starts the work on another thread.
     *
     * @param notes takes a line for the user
     */
    public BackgroundPlan(Optional<Source> source, Consumer<String> notes) {
        CompletableFuture<TestedPlan> plan = new CompletableFuture<>();
        offer = source.map(given -> new Offer(given.day(), plan, () -> progress(given)));
        planner = DaemonThreads.named("linepack-planner")
                .newThread(() -> source.ifPresent(given -> prepare(given, plan, notes)));
        planner.start();
    }

    public Optional<Offer> offer() {
        return offer;
    }

    @Override
    public void close() {
        offer.ifPresent(offered -> offered.plan().cancel(false));
        planner.interrupt();
    }

    private Progress progress(Source source) {
        return new Progress(
                step,
                secondsSince(startNanos),
                source.timeLimit().map(limit -> limit.toMillis() / 1e3).orElse(null));
    }

    private void prepare(Source source, CompletableFuture<TestedPlan> result, Consumer<String> notes) {
        try {
            PlannedDay planned = source.planning().apply(new PlanNarrator(words -> step = words));
            DayRunner.requireSound(planned);
            step = "testing the awards";
            Deliverability awards = AwardTester.test(source.day(), planned.plan());
            step = "warming up the replay";
            rehearse(source.day(), planned);
            result.complete(new TestedPlan(planned.plan(), awards));
        } catch (RuntimeException | OutOfMemoryError e) {
            if (result.completeExceptionally(new PlanningException(FailureText.describe(e)))) {
                notes.accept("error: no run can start: " + FailureText.describe(e));
            }
        }
    }

    /** Replays the day with no broker, so that the first run does not wait for its code to load and compile. */
    private static void rehearse(Case day, PlannedDay planned) {
        long fromNanos = System.nanoTime();
        try {
            new QueueTransport().replay(day, planned.plan(), RunOptions.of(day), result -> {
                if (secondsSince(fromNanos) > LONGEST_REHEARSAL_SECONDS) {
                    throw new CancellationException();
                }
            });
        } catch (StreamException | CancellationException e) {
            // A day that fails part of the way can still be watched, and its run says why it ended.
        }
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}

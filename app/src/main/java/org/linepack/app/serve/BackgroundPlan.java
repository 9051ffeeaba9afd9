package org.linepack.app.serve;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.linepack.app.stream.StreamException;
import org.linepack.console.web.ConsoleBackend;
import org.linepack.dayahead.PlanningException;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.support.DaemonThreads;
import org.linepack.engine.support.FailureText;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.RunOptions;
import org.linepack.model.Case;

/** Plans the console's case once, while the broker starts. Every run of the case replays that plan. */
public final class BackgroundPlan implements AutoCloseable {
    private final Optional<ConsoleBackend.Offer> offer;
    private final Thread planner;

    /**
     * Starts to plan on another thread.
     *
     * @param planning plans the case there
     * @param notes takes a line for the user
     */
    public BackgroundPlan(Optional<Case> day, Function<Case, PlannedDay> planning, Consumer<String> notes) {
        offer = day.map(offered -> new ConsoleBackend.Offer(offered, new CompletableFuture<>()));
        planner = DaemonThreads.named("linepack-planner")
                .newThread(() -> offer.ifPresent(offered -> plan(offered, planning, notes)));
        planner.start();
    }

    public Optional<ConsoleBackend.Offer> offer() {
        return offer;
    }

    @Override
    public void close() {
        offer.ifPresent(offered -> offered.plan().cancel(false));
        planner.interrupt();
    }

    private static void plan(ConsoleBackend.Offer offer, Function<Case, PlannedDay> planning, Consumer<String> notes) {
        try {
            PlannedDay planned = planning.apply(offer.day());
            DayRunner.requireSound(planned);
            rehearse(planned);
            offer.plan().complete(planned.plan());
        } catch (RuntimeException | OutOfMemoryError e) {
            if (offer.plan().completeExceptionally(new PlanningException(FailureText.describe(e)))) {
                notes.accept("error: no run can start: " + FailureText.describe(e));
            }
        }
    }

    /** Replays the day once with no broker, so that the first run does not wait for its code to load and compile. */
    private static void rehearse(PlannedDay planned) {
        try {
            new QueueTransport().replay(planned.day(), planned.plan(), RunOptions.of(planned.day()), result -> {});
        } catch (StreamException e) {
            // A day that fails part of the way can still be watched, and its run says why it ended.
        }
    }
}

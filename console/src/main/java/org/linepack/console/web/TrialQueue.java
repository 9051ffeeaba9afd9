package org.linepack.console.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.RemedyTrials;

/** Works through trials one at a time, off the event loop, and keeps the latest so that they can be applied. */
final class TrialQueue implements AutoCloseable {
    /** One at work and the rest waiting. More would wait longer than a request may. */
    static final int MOST_UNFINISHED = 3;

    private static final int MOST_KEPT = 32;

    /** A finished trial. */
    record Trial(TestedRemedy figures, TrialView view) {}

    /** The orders hold the interval that they begin in, so the same question always has the same answer. */
    private record Question(String run, List<Order> orders) {}

    /** From the oldest. One that takes longer than a request may wait is here when its caller asks again. */
    private final Map<Question, CompletableFuture<Trial>> kept = new LinkedHashMap<>();

    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "remedy-trials");
        thread.setDaemon(true);
        return thread;
    });
    private final RemedyTrials trials;

    TrialQueue(RemedyTrials trials) {
        this.trials = trials;
    }

    /** Of orders that begin in the run's next interval. */
    CompletableFuture<Trial> tryOut(String run, OpenRun open, List<Order> orders) {
        Question question = new Question(run, orders);
        kept.values().removeIf(CompletableFuture::isCompletedExceptionally);
        CompletableFuture<Trial> known = kept.get(question);
        if (known != null) {
            return known;
        }
        if (kept.values().stream().filter(trial -> !trial.isDone()).count() >= MOST_UNFINISHED) {
            throw new HttpRefusal(
                    HttpRefusal.UNAVAILABLE, MOST_UNFINISHED + " trials are under way already; try again");
        }
        Case day = open.day();
        Plan plan = open.plan();
        List<IntervalResult> past = open.past();
        CompletableFuture<Trial> trial = CompletableFuture.supplyAsync(
                () -> {
                    RemedyTrials.Tried tried = trials.tryOut(day, plan, past, orders);
                    return new Trial(
                            tried.figures(), TrialView.of(UUID.randomUUID().toString(), day, tried));
                },
                worker);
        kept.put(question, trial);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return trial;
    }

    /** Hands over a run's finished trial once, so that a request that is sent twice gives its orders once. */
    Optional<Trial> take(String run, String id) {
        return kept.entrySet().stream()
                .filter(entry -> entry.getKey().run().equals(run) && hasId(entry.getValue(), id))
                .map(Map.Entry::getKey)
                .findFirst()
                .map(kept::remove)
                .map(CompletableFuture::join);
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    private static boolean hasId(CompletableFuture<Trial> trial, String id) {
        return trial.handle(
                        (done, failure) -> failure == null && done.view().id().equals(id))
                .getNow(false);
    }
}

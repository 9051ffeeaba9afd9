package org.linepack.app.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.console.web.ConsoleBackend;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.support.FailureText;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Topic;

/** Writes the report of any finished run, and the result files of each that finishes from now on. */
public final class FinishedRuns implements AutoCloseable {
    private static final int MOST_REPORTS_KEPT = 4;

    /** From the oldest. One that takes longer than a request may wait is here when its caller asks again. */
    private final Map<String, CompletableFuture<String>> reports = new LinkedHashMap<>();

    private final RunReader reader;
    private final EventLog log;
    private final Optional<Path> folder;
    private final Consumer<String> notes;
    private final ExecutorService writer = Executors.newSingleThreadExecutor();
    private volatile EventLog.@Nullable Following following;

    /**
     * @param folder where each run gets a folder of its own; with none, nothing is written
     * @param notes takes a line for the user, on another thread
     */
    public FinishedRuns(
            EventLog log, Optional<ConsoleBackend.Offer> offer, Optional<Path> folder, Consumer<String> notes) {
        reader = new RunReader(log, offer);
        this.log = log;
        this.folder = folder;
        this.notes = notes;
    }

    /** Refuses a folder that results could not be written to. */
    public static Path checked(Path folder) {
        try (ResultFolder trial = ResultFolder.open(folder)) {
            return trial.path();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns once the runs that finished earlier have been passed over. */
    public void start() {
        if (folder.isPresent()) {
            EventLog.Following runs = log.follow(Set.of(Topic.RUNS), this::hear);
            runs.caughtUp().join();
            following = runs;
        }
    }

    /** The page that {@code run} would write as {@code report.html}. */
    public synchronized CompletableFuture<String> report(String run) {
        reports.values().removeIf(CompletableFuture::isCompletedExceptionally);
        CompletableFuture<String> html = reports.computeIfAbsent(run, this::startReport);
        if (reports.size() > MOST_REPORTS_KEPT) {
            reports.remove(reports.keySet().iterator().next());
        }
        return html;
    }

    @Override
    public void close() {
        Optional.ofNullable(following).ifPresent(EventLog.Following::close);
        writer.shutdownNow();
    }

    private void hear(SpecificRecord event) {
        if (following != null && event instanceof RunEnded ended && ended.getOutcome() == Outcome.FINISHED) {
            writer.execute(() -> write(ended.getRun()));
        }
    }

    private void write(String run) {
        try (ResultFolder results = ResultFolder.open(folder.orElseThrow().resolve(ResultFolder.safeName(run)))) {
            reader.read(run).write(results.files());
            results.commit();
            notes.accept("The results of run " + run + " are in " + results.path());
        } catch (IOException | InterruptedException | RuntimeException e) {
            notes.accept("error: the results of run " + run + " were not written: " + FailureText.describe(e));
        }
    }

    private CompletableFuture<String> startReport(String run) {
        CompletableFuture<String> html = new CompletableFuture<>();
        writer.execute(() -> {
            try {
                html.complete(reader.read(run).report().html());
            } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError e) {
                html.completeExceptionally(e);
            }
        });
        return html;
    }
}

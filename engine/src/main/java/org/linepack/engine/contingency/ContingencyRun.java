package org.linepack.engine.contingency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.linepack.engine.results.Contingency;
import org.linepack.engine.results.ContingencyRow;
import org.linepack.engine.results.Harm;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.Checkpoints;
import org.linepack.engine.run.Journal;
import org.linepack.engine.run.OrderedPool;
import org.linepack.engine.support.FailureText;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.model.Case;
import org.linepack.model.power.DcNetworks;

/**
 * Runs contingencies against a plan. With no broker, each is a branch of the {@link BaseDay}. With one, that branch is the
 * screen, and one that it finds harmful is replayed whole by the workers. What fails is noted, and the rest goes on.
 */
public final class ContingencyRun {
    /** Follows the run, on the thread that asked for it. */
    @FunctionalInterface
    public interface Listener {
        void at(long done, String detail);
    }

    private enum Source {
        BRANCH,
        REPLAY,
        CHECKPOINT
    }

    private record Attempt(Optional<Harm> harm, Source source, String failure) {}

    private final PlannedDay planned;
    private final Case day;
    private final DcNetworks networks;
    private final List<Contingency> contingencies;
    private final int intervals;
    private final Checkpoints checkpoints;

    /** Each is followed for so many intervals, or to the end of the run. */
    public ContingencyRun(PlannedDay planned, List<Contingency> contingencies, int intervals, Checkpoints checkpoints) {
        this.planned = planned;
        this.contingencies = List.copyOf(contingencies);
        this.intervals = intervals;
        this.checkpoints = checkpoints;
        day = planned.asPlanned();
        networks = new DcNetworks(day.power());
    }

    public ContingencyFindings run(OrderedPool workers, Listener listener) throws IOException, InterruptedException {
        long began = System.nanoTime();
        Set<Integer> starts = contingencies.stream().map(Contingency::start).collect(Collectors.toSet());
        BaseDay base = new BaseDay(day, planned.plan(), starts, end(Collections.max(starts)));
        Map<Integer, Harm> bases =
                starts.stream().collect(Collectors.toMap(start -> start, start -> base.harm(start, end(start))));
        String basis = List.of(
                        contingencies,
                        intervals,
                        planned.hindsight(),
                        planned.plan().schedule(),
                        planned.plan().gas())
                .toString();
        List<ContingencyRow> rows = new ArrayList<>();
        List<Source> sources = new ArrayList<>();
        AtomicInteger harmful = new AtomicInteger();
        try (Journal<Harm> journal = checkpoints.journal(planned.day(), basis, Harm.class)) {
            workers.forEach(contingencies.size(), number -> attempt(base, number, journal), (number, attempt) -> {
                Contingency lost = contingencies.get(number - 1);
                ContingencyRow row = new ContingencyRow(
                        day,
                        lost,
                        attempt.harm,
                        Objects.requireNonNull(bases.get(lost.start())),
                        islands(lost),
                        attempt.failure);
                rows.add(row);
                sources.add(attempt.source);
                listener.at(number, harmful.addAndGet(row.isHarmful() ? 1 : 0) + " do harm");
            });
        }
        rows.sort(ContingencyRow.rank(Harm::cut));
        return new ContingencyFindings(
                planned,
                rows,
                Collections.frequency(sources, Source.REPLAY),
                Collections.frequency(sources, Source.CHECKPOINT),
                (System.nanoTime() - began) / 1e9);
    }

    private Attempt attempt(BaseDay base, int number, Journal<Harm> journal) throws IOException {
        Optional<Harm> kept = journal.get(number);
        if (kept.isPresent()) {
            return new Attempt(kept, Source.CHECKPOINT, "");
        }
        Contingency lost = contingencies.get(number - 1);
        try {
            Optional<Harm> branched =
                    base.branch(lost, end(lost.start()), !(checkpoints.runner().transport() instanceof QueueTransport));
            Harm harm = branched.orElseGet(() ->
                    base.harm(lost, checkpoints.runner().replay(lost.applyTo(day), planned.plan()), end(lost.start())));
            journal.put(number, harm);
            return new Attempt(Optional.of(harm), branched.isPresent() ? Source.BRANCH : Source.REPLAY, "");
        } catch (RuntimeException e) {
            return new Attempt(Optional.empty(), Source.BRANCH, FailureText.describe(e));
        }
    }

    private int islands(Contingency lost) {
        return day.power().isEmpty()
                ? 0
                : networks.at(day.actualAt(lost.start()).with(Map.of(lost.signal(), 0.0)))
                        .islands();
    }

    private int end(int start) {
        return (int) Math.min(day.horizon().intervals(), (long) start + intervals);
    }
}

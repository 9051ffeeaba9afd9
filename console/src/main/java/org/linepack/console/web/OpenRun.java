package org.linepack.console.web;

import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.AwardsTested;
import org.linepack.events.IntervalResult;
import org.linepack.events.PipelineResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.Topic;

/** A run that someone is looking at: its networks and every interval so far, each written as JSON once. */
final class OpenRun implements AutoCloseable {
    private static final Set<Topic> TOPICS = RunSetup.topicsAnd(Topic.INTERVALS);

    /** What is known once the opening events are all in. */
    private record Opening(Case day, Plan plan, Disturbances disturbances, Buffer json) {}

    private final EventLoop loop;
    private final List<Buffer> kept = new ArrayList<>();
    private final List<IntervalResult> past = new ArrayList<>();
    private final Set<Runnable> watchers = new LinkedHashSet<>();
    private final EventLog.Following following;
    private Optional<Opening> opening = Optional.empty();
    private Optional<Buffer> awardsJson = Optional.empty();
    private StandingOrders standing = StandingOrders.NONE;

    OpenRun(String run, EventLog log, EventLoop loop) {
        this.loop = loop;
        following = log.follow(run, TOPICS, new Reader()::accept);
    }

    /** Those to be called when there is more to read. */
    Set<Runnable> watchers() {
        return watchers;
    }

    Optional<Buffer> setupJson() {
        return opening.map(Opening::json);
    }

    Optional<Buffer> awardsJson() {
        return awardsJson;
    }

    /** Completes once all that the log held when the run was opened has been read. */
    CompletableFuture<Void> caughtUp() {
        // It takes its turn behind the changes that are already on their way to the event loop.
        return following.caughtUp().thenRunAsync(() -> {}, loop::execute);
    }

    int intervals() {
        return kept.size();
    }

    Buffer intervalJson(int interval) {
        return kept.get(interval);
    }

    Case day() {
        return opening.orElseThrow().day();
    }

    Plan plan() {
        return opening.orElseThrow().plan();
    }

    /** The results so far, with only what a trial needs of them. */
    List<IntervalResult> past() {
        return List.copyOf(past);
    }

    /** In the next interval, but for orders that begin in it. */
    StandingOrders standing() {
        return standing;
    }

    Disturbances disturbances() {
        return opening.orElseThrow().disturbances();
    }

    @Override
    public void close() {
        following.close();
    }

    private void change(Runnable update) {
        loop.execute(() -> {
            update.run();
            List.copyOf(watchers).forEach(Runnable::run);
        });
    }

    /** Works on the log's thread, so that a large case never holds up the event loop. */
    private final class Reader {
        private final RunSetup setup = new RunSetup();
        private final Map<Integer, IntervalResult> early = new HashMap<>();
        private final Map<Integer, AwardsTested> tested = new TreeMap<>();
        private Optional<Disturbances> disturbances = Optional.empty();
        private StandingOrders ordered = StandingOrders.NONE;
        private int next;
        private boolean passedAwards;

        void accept(SpecificRecord event) {
            if (event instanceof IntervalResult result && result.getInterval() >= next) {
                early.put(result.getInterval(), result);
            } else if (event instanceof AwardsTested awards && !passedAwards) {
                tested.put(awards.getInterval(), awards);
            } else if (setup.accept(event)) {
                Disturbances possible = new Disturbances(setup.day());
                Buffer json = ApiJson.of(SetupView.of(setup.day(), setup.plan(), possible));
                Opening read = new Opening(setup.day(), setup.plan(), possible, json);
                disturbances = Optional.of(possible);
                change(() -> opening = Optional.of(read));
            }
            if (setup.isComplete() && tested.size() == setup.day().horizon().intervals()) {
                passAwards();
            }
            while (disturbances.isPresent() && early.containsKey(next)) {
                pass(Objects.requireNonNull(early.remove(next++)), disturbances.get());
            }
        }

        private void passAwards() {
            Buffer json = ApiJson.of(AwardsView.of(setup.day(), List.copyOf(tested.values())));
            passedAwards = true;
            tested.clear();
            change(() -> awardsJson = Optional.of(json));
        }

        private void pass(IntervalResult result, Disturbances possible) {
            Conditions now = setup.measurements().conditions(result.getInterval(), result.getMeasured());
            StandingOrders after = ordered.with(result.getOrders(), result.getInterval() + 1);
            ordered = after;
            Buffer interval =
                    ApiJson.of(IntervalView.of(setup.day(), result, now, possible.outages(result, now), after));
            IntervalResult lean = lean(result);
            change(() -> {
                kept.add(interval);
                past.add(lean);
                standing = after;
            });
        }

        /** A trial works the grid and the pipeline out again, and they are most of a result's size. */
        private static IntervalResult lean(IntervalResult result) {
            return new IntervalResult(
                    result.getRun(),
                    result.getInterval(),
                    result.getTime(),
                    result.getMeasured(),
                    result.getEstimated(),
                    result.getRounds(),
                    new PowerResult(),
                    new PipelineResult(),
                    null,
                    null,
                    result.getCutChancePercent(),
                    result.getWarning(),
                    result.getOrders());
        }
    }
}

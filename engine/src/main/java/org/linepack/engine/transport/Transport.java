package org.linepack.engine.transport;

import java.util.function.Consumer;
import org.linepack.app.stream.StreamException;
import org.linepack.dayahead.PlanListener;
import org.linepack.events.IntervalResult;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.Replay;

/** Carries runs between the services. Every kind gives the same results, and any number of threads may use one. */
public interface Transport extends AutoCloseable {

    /**
     * Waits until events can be published. The other methods do so too; call this to learn early that they cannot.
     *
     * @throws StreamException if the broker does not start or cannot be reached
     */
    void awaitReady();

    /**
     * Plans a day on a planner's worker if the broker has one, and else on this thread.
     *
     * @throws org.linepack.dayahead.PlanningException if there is no plan
     */
    Plan plan(Case day, PlannerChoice planning, PlanListener listener);

    /**
     * Publishes a plan and replays the day against it.
     *
     * @param listener hears of each interval in order, on this thread
     * @throws StreamException if the run fails
     */
    Replay replay(Case day, Plan plan, RunOptions options, Consumer<IntervalResult> listener);

    /** How many runs at once keep it busy. */
    int parallelism();

    @Override
    void close();
}

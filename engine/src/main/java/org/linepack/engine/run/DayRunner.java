package org.linepack.engine.run;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.cleared.SchedulePlanner;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.results.ReplayedDay;
import org.linepack.engine.results.ResultWriter;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.events.IntervalResult;
import org.linepack.model.Case;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.schemas.AwardEvents;
import org.linepack.schemas.Replay;

/**
 * The stages of a day. Any number of threads may use it at once.
 *
 * @param hindsight whether the planner is given the actual series
 * @param cleared a market's schedule for every day that is planned, in place of the grid's planner
 */
public record DayRunner(
        Transport transport, PlannerChoice planning, boolean hindsight, Optional<ClearedSchedule> cleared) {
    public DayRunner(Transport transport, PlannerChoice planning, boolean hindsight) {
        this(transport, planning, hindsight, Optional.empty());
    }

    /** A plan around a schedule is made on this thread, since no event carries one to a worker. */
    public PlannedDay plan(Case day, PlanListener listener) {
        Case known = hindsight ? day.withHindsight() : day;
        Plan plan = cleared.isPresent()
                ? SchedulePlanner.plan(
                        known, cleared.get(), listener, planning.timeLimit().orElse(PlanningClock.NO_LIMIT))
                : transport.plan(known, planning, listener);
        return new PlannedDay(day, plan, hindsight);
    }

    /** Tests the plan's awards, publishes the plan with that test, and replays the day. */
    public ReplayedDay replay(PlannedDay planned, RunOptions options, Consumer<IntervalResult> progress) {
        requireSound(planned);
        Case day = planned.asPlanned();
        Deliverability awards = AwardTester.test(day, planned.plan());
        RunOptions withTest = options.withEvents(AwardEvents.of(options.run(), day, awards));
        return new ReplayedDay(planned, awards, transport.replay(day, planned.plan(), withTest, progress));
    }

    /** Replays a plan and writes all of the day's results. A plan that is not sound is written alone, and refused. */
    public ReplayedDay replayInto(ResultWriter files, PlannedDay planned) throws IOException {
        if (!planned.isSound()) {
            planned.write(files);
        }
        ReplayedDay replayed = replay(planned, RunOptions.of(planned.day()), result -> {});
        replayed.write(files);
        return replayed;
    }

    /** Replays a plan against other actual series than its case's own. */
    public Replay replay(Case scenario, Plan plan) {
        return transport.replay(scenario, plan, RunOptions.of(scenario), result -> {});
    }

    /** Refuses a plan that is not certified, and says why it is not. */
    public static void requireSound(PlannedDay planned) {
        if (!planned.isSound()) {
            PlanSummary summary = planned.plan().summary();
            throw new PlanningException("the plan is not certified, so it is not published"
                    + (summary.faults().isEmpty() ? "" : ": " + String.join("; ", summary.faults())));
        }
    }
}

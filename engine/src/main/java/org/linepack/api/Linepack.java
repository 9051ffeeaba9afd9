package org.linepack.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.dayahead.cleared.SchedulePlanner;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.results.ReplayedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.savedplan.SavedPlan;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.RunOptions;
import org.linepack.formats.schedule.ScheduleReader;
import org.linepack.model.Case;
import org.linepack.model.Problem;
import org.linepack.model.io.CaseReader;
import org.linepack.model.io.LoadedCase;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.Replay;

/**
 * The stages of a day, in the caller's process and with no broker. Every argument and result is immutable or the
 * caller's own, and any number of threads may call at once.
 */
public final class Linepack {
    private Linepack() {}

    /**
     * Reads a case: a folder with a {@code case.yaml}, such a file, or a MATPOWER file.
     *
     * @param overrides each {@code KEY=VALUE}, as {@code --set} takes them
     * @param warnings told of what is legal but likely a slip
     * @throws InputException with every problem found
     */
    public static Case read(Path path, List<String> overrides, Consumer<Problem> warnings) {
        LoadedCase loaded = CaseReader.read(path, overrides);
        loaded.warnings().forEach(warnings);
        return loaded.value();
    }

    /**
     * Plans a day from its forecast. See the plan's summary for whether it is certified, and for its notes.
     *
     * @throws PlanningException if no plan exists
     */
    public static Plan plan(Case day, Method method) {
        return Planner.plan(day, method, PlanListener.SILENT);
    }

    /**
     * Plans a day, and stops at a time limit with the best certified plan so far. Such a plan has not converged, and has a
     * note that says so.
     *
     * @throws IllegalArgumentException if the limit is not above zero
     * @throws PlanningException if no plan exists
     */
    public static Plan plan(Case day, Method method, Duration timeLimit) {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new IllegalArgumentException("the time limit must be above zero, but is " + timeLimit);
        }
        Duration limit = PlannerChoice.ofSeconds(timeLimit.getSeconds() + timeLimit.getNano() / 1e9);
        return Planner.plan(day, method, PlanListener.SILENT, limit);
    }

    /**
     * Reads the part of a market's cleared schedule that covers a case's day.
     *
     * @param keys each {@code KEY=VALUE}, as {@code --schedule-key} takes them
     * @param warnings told of what was assumed or left unread
     * @throws InputException with every problem found
     */
    public static ClearedSchedule readSchedule(Path file, List<String> keys, Case day, Consumer<Problem> warnings) {
        return ScheduleReader.read(file, keys, day, warnings);
    }

    /**
     * Plans the pipeline around a market's schedule, which stays as it is. Each limit that it breaks is one of the
     * plan's notes, and the prices of power and of ramp are NaN.
     *
     * @throws IllegalArgumentException if the schedule is not for the case's units, farms and day
     * @throws PlanningException if the pipeline has no plan at all
     */
    public static Plan planAround(Case day, ClearedSchedule schedule) {
        return SchedulePlanner.plan(day, schedule, PlanListener.SILENT, PlanningClock.NO_LIMIT);
    }

    /** Finds how much of each of a plan's awards both networks can deliver. */
    public static Deliverability testAwards(Case day, Plan plan) {
        return AwardTester.test(day, plan);
    }

    /**
     * Replays a plan against the case's actual series.
     *
     * @throws PlanningException if the plan is not certified
     */
    public static Replay replay(Case day, Plan plan) {
        DayRunner.requireSound(new PlannedDay(day, plan, false));
        return new QueueTransport().replay(day, plan, RunOptions.of(day), result -> {});
    }

    /**
     * Reads the plan in a folder of results.
     *
     * @param warnings told when the plan fits the case but was made with other values
     * @throws InputException if there is no plan, or it does not fit the case
     */
    public static Plan readPlan(Path folder, Case day, Consumer<Problem> warnings) {
        return SavedPlan.read(folder, day, warnings).plan();
    }

    /** Writes what {@code linepack plan} would, whole or not at all. */
    public static void write(Path folder, Case day, Plan plan) throws IOException {
        try (ResultFolder results = ResultFolder.open(folder)) {
            new PlannedDay(day, plan, false).write(results.files());
            results.commit();
        }
    }

    /** Writes what {@code linepack run} would, whole or not at all. */
    public static void write(Path folder, Case day, Plan plan, Deliverability awards, Replay replay)
            throws IOException {
        try (ResultFolder results = ResultFolder.open(folder)) {
            new ReplayedDay(new PlannedDay(day, plan, false), awards, replay).write(results.files());
            results.commit();
        }
    }
}

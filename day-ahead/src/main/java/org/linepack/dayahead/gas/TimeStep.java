package org.linepack.dayahead.gas;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.gas.GasInputs;
import org.linepack.gas.StepResult;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.series.Conditions;

/** One implicit step or one steady state of the pipeline's problem, with what the solves so far have learnt of it. */
final class TimeStep {
    /** What a step stands for. */
    enum Role {
        /** A steady state of the {@link SteadySurvey}. */
        SURVEY,
        /** The steady state before a day whose start is not given. */
        START,
        /** An interval of the published day. */
        DAY,
        /** Some intervals after the day, which are planned and not published. */
        TAIL,
        /** The steady state under the day's mean withdrawals. */
        MEAN,
        /** An interval in which awards are deployed. */
        DEPLOYED
    }

    private final GasDay day;
    private final Role role;
    private final IntervalSpan span;
    private final Conditions now;
    private final Optional<TimeStep> previous;
    private final Optional<GasState> givenStart;
    private final WorkingPoint point;
    private final Map<YieldingLimit, Double> conceded = new HashMap<>();

    /**
     * A step from another, or from a given state, or with neither, a steady state.
     *
     * @param span the intervals that it stands for
     */
    TimeStep(
            GasDay day,
            Role role,
            IntervalSpan span,
            Conditions now,
            Optional<TimeStep> previous,
            Optional<GasState> givenStart) {
        this.day = day;
        this.role = role;
        this.span = span;
        this.now = now;
        this.previous = previous;
        this.givenStart = givenStart;
        point = new WorkingPoint(day, now);
    }

    static TimeStep steady(GasDay day, Role role, IntervalSpan span, Conditions now) {
        return new TimeStep(day, role, span, now, Optional.empty(), Optional.empty());
    }

    Role role() {
        return role;
    }

    /** The last of its intervals. */
    int interval() {
        return span.end() - 1;
    }

    int intervals() {
        return span.length();
    }

    double seconds() {
        return (double) span.length() * Horizon.INTERVAL_SECONDS;
    }

    Conditions now() {
        return now;
    }

    Optional<TimeStep> previous() {
        return previous;
    }

    Optional<GasState> givenStart() {
        return givenStart;
    }

    boolean isSteady() {
        return previous.isEmpty() && givenStart.isEmpty();
    }

    /** Whether it is an interval of the day, as planned or with awards deployed. */
    boolean isWithinDay() {
        return role == Role.DAY || role == Role.DEPLOYED;
    }

    WorkingPoint point() {
        return point;
    }

    /** Moves the working point to what the stepper finds under its set points, or at first under the case's own. */
    void followStepper(Values fuelKgPerS) {
        GasInputs inputs = new GasInputs(now, now, point.setPoints(), fuelKgPerS);
        StepResult result = isSteady()
                ? day.singleStepper().steady(inputs)
                : day.singleStepper()
                        .step(
                                givenStart.orElseGet(
                                        () -> previous.orElseThrow().point.state()),
                                inputs);
        for (int k = 1; !isSteady() && k < intervals() && result instanceof StepResult.Stepped last; k++) {
            result = day.singleStepper().step(last.state(), inputs);
        }
        if (result instanceof StepResult.Stepped stepped) {
            point.adopt(stepped, now);
        }
    }

    /** By how much a limit has been eased, because the problem had no solution otherwise. */
    double conceded(YieldingLimit.Kind kind, int element) {
        return conceded.isEmpty() ? 0 : conceded.getOrDefault(new YieldingLimit(kind, element), 0.0);
    }

    void concede(YieldingLimit limit, double amount) {
        conceded.merge(limit, amount, Double::sum);
    }
}

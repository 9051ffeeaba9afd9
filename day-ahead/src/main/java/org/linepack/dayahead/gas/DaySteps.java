package org.linepack.dayahead.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.gas.TimeStep.Role;
import org.linepack.gas.StepResult;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.plan.GasPlan;

/** The steps that the pipeline plans: the day, what comes before and after it, and any deployments of awards. */
final class DaySteps {
    /** The ends of the tail's steps, as shares of {@link Horizon#TAIL_INTERVALS}. They lengthen as they matter less. */
    private static final double[] TAIL_ENDS = {1 / 36.0, 1 / 12.0, 1 / 6.0, 1 / 3.0, 2 / 3.0, 1};

    private final GasDay day;
    private final SteadySurvey survey;
    private final Optional<TimeStep> start;
    private final List<TimeStep> intervals = new ArrayList<>();
    private final List<TimeStep> tail = new ArrayList<>();
    private final Optional<TimeStep> mean;
    private final Map<IntervalSpan, List<TimeStep>> deployments = new LinkedHashMap<>();

    /** A single interval with no given start is one steady state, and has nothing before or after it. */
    DaySteps(GasDay day, PressureLimits limits, Table firstFuelKgPerS) {
        this.day = day;
        boolean hasEdges = day.capacityKgPerBar() > 0
                && (day.intervals() > 1 || day.initial().isPresent());
        int[] tailEnds = Arrays.stream(hasEdges ? TAIL_ENDS : new double[0])
                .mapToInt(share -> day.intervals() + (int) Math.round(share * Horizon.TAIL_INTERVALS))
                .toArray();
        survey = new SteadySurvey(
                day, limits, firstFuelKgPerS, Arrays.stream(tailEnds).map(end -> end - 1));
        start = hasEdges && day.initial().isEmpty()
                ? Optional.of(surveyed(TimeStep.steady(day, Role.START, new IntervalSpan(0, 1), day.at(0))))
                : Optional.empty();
        Optional<TimeStep> previous = start;
        for (int t = 0; t < day.intervals(); t++) {
            intervals.add(surveyed(step(Role.DAY, new IntervalSpan(t, t + 1), previous)));
            previous = Optional.of(intervals.get(t));
        }
        for (int end : tailEnds) {
            tail.add(surveyed(
                    step(Role.TAIL, new IntervalSpan(previous.orElseThrow().interval() + 1, end), previous)));
            previous = Optional.of(tail.get(tail.size() - 1));
        }
        mean = day.meanConditions()
                .filter(conditions -> hasEdges && day.offtakes() > 0)
                .map(conditions ->
                        surveyed(TimeStep.steady(day, Role.MEAN, new IntervalSpan(0, day.intervals()), conditions)));
        followStepper(firstFuelKgPerS);
    }

    SteadySurvey survey() {
        return survey;
    }

    Optional<TimeStep> start() {
        return start;
    }

    List<TimeStep> intervals() {
        return intervals;
    }

    List<TimeStep> tail() {
        return tail;
    }

    Optional<TimeStep> mean() {
        return mean;
    }

    Collection<List<TimeStep>> deployments() {
        return deployments.values();
    }

    /** Adds a deployment's steps for each span that has none, and says whether there was any. */
    boolean deployIn(List<IntervalSpan> spans) {
        int before = deployments.size();
        spans.forEach(span -> deployments.computeIfAbsent(span, this::deployment));
        return deployments.size() > before;
    }

    /** The pressures and supplies of the working points, as set points for some fuel. */
    GasPlan setPoints(Table fuelKgPerS) {
        return day.setPoints(
                day.initial()
                        .orElseGet(() -> start.orElse(intervals.get(0)).point().state()),
                Table.of(
                        day.intervals(),
                        day.junctions(),
                        (t, j) -> intervals.get(t).point().nodeBar(j)),
                Table.of(
                        day.intervals(),
                        day.network().suppliers().size(),
                        (t, s) -> intervals.get(t).point().supplyKgPerS(s)),
                fuelKgPerS);
    }

    private List<TimeStep> deployment(IntervalSpan span) {
        List<TimeStep> steps = new ArrayList<>();
        Optional<TimeStep> previous = intervals.get(span.first()).previous();
        for (int t = span.first(); t < span.end(); t++) {
            TimeStep step = step(Role.DEPLOYED, new IntervalSpan(t, t + 1), previous);
            step.point().adopt(intervals.get(t).point());
            steps.add(step);
            previous = Optional.of(step);
        }
        return steps;
    }

    private TimeStep step(Role role, IntervalSpan span, Optional<TimeStep> previous) {
        return new TimeStep(
                day,
                role,
                span,
                day.at(span.end() - 1),
                previous,
                previous.isEmpty() ? day.initial() : Optional.empty());
    }

    private TimeStep surveyed(TimeStep step) {
        step.point().adopt(survey.near(step.interval()).step().point());
        return step;
    }

    /** The stepper finds when each control changes its mode, which steady states cannot tell. */
    private void followStepper(Table fuelKgPerS) {
        GasPlan surveyed = day.setPoints(
                setPoints(fuelKgPerS).initial(),
                Table.of(day.intervals(), day.junctions(), (t, j) -> survey.between(t, point -> point.nodeBar(j))),
                Table.of(
                        day.intervals(),
                        day.network().suppliers().size(),
                        (t, s) -> survey.between(t, point -> point.supplyKgPerS(s))),
                Table.of(
                        day.intervals(),
                        day.offtakes(),
                        (t, o) -> Math.min(fuelKgPerS.get(t, o), mostKgPerS(t, o, fuelKgPerS))));
        List<StepResult> steps = day.stepper(surveyed).run();
        for (int t = 0; t < steps.size(); t++) {
            if (steps.get(t) instanceof StepResult.Stepped stepped) {
                intervals.get(t).point().adopt(stepped, day.at(t));
            }
        }
    }

    /** Where the survey could not carry a unit's request, what it did carry. Cuts would slow the stepper. */
    private double mostKgPerS(int t, int offtake, Table fuelKgPerS) {
        SteadySurvey.Carried near = survey.near(t);
        double kgPerS = near.fuelKgPerS().get(offtake);
        return kgPerS < fuelKgPerS.get(Math.min(near.step().interval(), day.intervals() - 1), offtake)
                ? kgPerS
                : Double.POSITIVE_INFINITY;
    }
}

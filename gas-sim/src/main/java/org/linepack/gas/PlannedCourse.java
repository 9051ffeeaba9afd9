package org.linepack.gas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;

/** How the day would go under the forecast and the planned set points, with nothing cut. It is stepped as it is needed. */
final class PlannedCourse {
    private record Interval(GasState from, GasInputs inputs, GasState end, Values lowestBar) {}

    private final GasStepper uncut;
    private final GasState initial;
    private final int intervals;
    private final IntFunction<GasInputs> plannedInputs;
    private final List<Interval> stepped = new ArrayList<>();
    private final Map<Integer, List<Values>> foreseenBar = new HashMap<>();

    PlannedCourse(GasStepper uncut, GasState initial, int intervals, IntFunction<GasInputs> plannedInputs) {
        this.uncut = uncut;
        this.initial = initial;
        this.intervals = intervals;
        this.plannedInputs = plannedInputs;
    }

    /** One that cuts nothing. */
    GasStepper stepper() {
        return uncut;
    }

    double bar(int interval, int junction) {
        return at(interval).end.nodeBar().get(junction);
    }

    /** Whether an interval is exactly as planned, and the plan cuts nothing for as far as an operator looks. */
    boolean isSafelyFollowed(int interval, GasState from, GasInputs inputs) {
        Interval planned = at(interval);
        int end = interval
                + 1
                + PressureOutlook.STEP_INTERVALS.stream().mapToInt(n -> n).sum();
        return planned.from.equals(from)
                && planned.inputs.equals(inputs)
                && marginBar(interval, end, planned.lowestBar).min() >= 0;
    }

    /** What {@link PressureOutlook#foresee} gives on the plan itself. */
    List<Values> foreseenBar(int interval) {
        return foreseenBar.computeIfAbsent(interval, t -> PressureOutlook.foresee(uncut, at(t).from, at(t).inputs));
    }

    /**
     * By junction, the least that the plan stays above the pressure at which gas is cut. After the day, its last interval
     * holds.
     *
     * @param alsoLowestBar limits that count beside the plan's own, such as that of a unit which runs against the plan
     */
    Values marginBar(int first, int end, Values alsoLowestBar) {
        return Values.of(alsoLowestBar.size(), j -> {
            double leastBar = Double.POSITIVE_INFINITY;
            for (int t = Math.min(first, intervals - 1); t < Math.min(end, intervals); t++) {
                double lowestBar = Math.max(at(t).lowestBar.get(j), alsoLowestBar.get(j));
                leastBar = lowestBar > 0 ? Math.min(leastBar, bar(t, j) - lowestBar) : leastBar;
            }
            return leastBar;
        });
    }

    /** Where the plan itself has no solution, its last state holds: the step that follows it reports the failure. */
    private Interval at(int interval) {
        while (stepped.size() <= interval) {
            GasState from = stepped.isEmpty() ? initial : stepped.get(stepped.size() - 1).end;
            GasInputs inputs = plannedInputs.apply(stepped.size());
            GasState end = uncut.step(from, inputs) instanceof StepResult.Stepped next ? next.state() : from;
            stepped.add(new Interval(from, inputs, end, CutPressures.lowestBar(uncut.network(), inputs)));
        }
        return stepped.get(interval);
    }
}

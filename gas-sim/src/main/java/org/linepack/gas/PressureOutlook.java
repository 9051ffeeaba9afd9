package org.linepack.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.series.Quantity;

/**
 * What a pipeline's operator foresees in one interval, under set points of its choice. It knows the present and the
 * plan, and nothing of the future: it expects today's departure from the plan to last.
 */
final class PressureOutlook {
    /** The intervals in each of the steps that follow the present one. They end after 20 minutes, one hour and three. */
    static final List<Integer> STEP_INTERVALS = List.of(3, 8, 24);

    /** How much of the cushion is wanted at the end of each. Little can be done for a distant junction at once. */
    private static final List<Double> CUSHION_SHARES = List.of(0.25, 1.0, 1.0);

    /** Room for the next surprise, which the operator keeps above a lowest pressure once the plan is left. */
    private static final double CUSHION_BAR = 1;

    /** Set points can come down again long before the last step ends, so its highest pressures do not count. */
    private static final int STEPS_UNDER_CEILING = 2;

    /** A day that goes as planned strays less than this, and draws no response. */
    private static final double FORESEEN_TOLERANCE_BAR = 0.01;

    /** A supplier that is planned at its highest pressure holds it only this well when its flow falls. */
    private static final double HIGH_TOLERANCE_BAR = 5e-4;

    /** What a step that has no solution counts for, which is more than any pressure can lack. */
    private static final double COLLAPSE_BAR = 1e6;

    /**
     * How far pressures miss their aims, summed over the junctions.
     *
     * @param overBar above the highest pressures, now and later
     * @param underNowBar below those at which gas is cut, in this interval
     * @param underLaterBar below those and their cushion, later
     */
    record Misses(double overBar, double underNowBar, double underLaterBar) {
        /** A limit that is passed weighs this much more than one that is foreseen to be. */
        private static final double URGENCY = 100;

        /** Less than this is the stepper's rounding. */
        private static final double ROUNDING_BAR = 1e-8;

        double weightedBar() {
            return URGENCY * (overBar + underNowBar) + underLaterBar;
        }

        boolean passesNoMoreLimitsThan(Misses other) {
            return overBar <= other.overBar + ROUNDING_BAR && underNowBar <= other.underNowBar + ROUNDING_BAR;
        }
    }

    private final GasStepper uncut;
    private final GasState from;
    private final GasInputs inputs;
    private final Values lowestNowBar;
    private final List<Values> leastBar = new ArrayList<>();
    private final List<Values> mostBar = new ArrayList<>();
    private final Misses unmoved;

    /** @param inputs with the planned set points */
    PressureOutlook(PlannedCourse course, int interval, GasState from, GasInputs inputs) {
        uncut = course.stepper();
        this.from = from;
        this.inputs = inputs;
        lowestNowBar = CutPressures.lowestBar(uncut.network(), inputs);
        List<Values> foreseenBar = foresee(uncut, from, inputs);
        List<Values> plannedBar = course.foreseenBar(interval);
        Values maxBar = inputs.now().all(Quantity.JUNCTION_MAX_BAR);
        leastBar.add(lowestNowBar);
        mostBar.add(Values.of(
                maxBar.size(), j -> Math.max(maxBar.get(j), course.bar(interval, j)) + HIGH_TOLERANCE_BAR));
        int first = interval + 1;
        for (int step = 1; step < plannedBar.size(); step++) {
            Values planned = plannedBar.get(step);
            int end = first + STEP_INTERVALS.get(step - 1);
            leastBar.add(leastBar(
                    planned,
                    step < foreseenBar.size() ? foreseenBar.get(step) : planned,
                    course.marginBar(first, end, lowestNowBar),
                    CUSHION_SHARES.get(step - 1)));
            mostBar.add(
                    Values.of(maxBar.size(), j -> Math.max(maxBar.get(j), planned.get(j)) + FORESEEN_TOLERANCE_BAR));
            first = end;
        }
        unmoved = misses(foreseenBar);
    }

    /** The pressures after this interval and after each later step, if the inputs hold. They end where a step fails. */
    static List<Values> foresee(GasStepper uncut, GasState from, GasInputs inputs) {
        List<Values> bar = new ArrayList<>();
        Optional<GasState> state = uncut.step(from, inputs) instanceof StepResult.Stepped stepped
                ? Optional.of(stepped.state())
                : Optional.empty();
        for (int intervals : STEP_INTERVALS) {
            state.ifPresent(reached -> bar.add(reached.nodeBar()));
            state = state.flatMap(reached -> uncut.stepAtOnce(reached, inputs, intervals));
        }
        state.ifPresent(reached -> bar.add(reached.nodeBar()));
        return bar;
    }

    /** Under the planned set points. */
    Misses unmoved() {
        return unmoved;
    }

    Misses under(SetPoints setPoints) {
        return misses(foresee(uncut, from, inputs.with(setPoints)));
    }

    /**
     * A long step with fixed inputs is too coarse to trust. Its gap to the same step of the plan is not, and is taken off
     * the plan's own margin. The cushion is no greater than that gap, so that a small departure draws a small response.
     */
    private static Values leastBar(Values plannedBar, Values foreseenBar, Values marginBar, double share) {
        return Values.of(marginBar.size(), j -> {
            double gapBar = Math.max(0, plannedBar.get(j) - foreseenBar.get(j));
            double wantedBar = Math.min(share * CUSHION_BAR, Math.max(0, marginBar.get(j)) + share * gapBar);
            return plannedBar.get(j) - marginBar.get(j) + wantedBar - FORESEEN_TOLERANCE_BAR;
        });
    }

    private Misses misses(List<Values> bar) {
        double overBar = 0;
        double underLaterBar = 0;
        for (int step = 0; step < leastBar.size(); step++) {
            if (step >= bar.size()) {
                underLaterBar += COLLAPSE_BAR;
                continue;
            }
            if (step <= STEPS_UNDER_CEILING) {
                overBar += excessBar(bar.get(step), mostBar.get(step));
            }
            if (step > 0) {
                underLaterBar += excessBar(leastBar.get(step), bar.get(step));
            }
        }
        return new Misses(overBar, bar.isEmpty() ? COLLAPSE_BAR : excessBar(lowestNowBar, bar.get(0)), underLaterBar);
    }

    private double excessBar(Values bar, Values limitBar) {
        double sumBar = 0;
        for (int j = 0; j < lowestNowBar.size(); j++) {
            sumBar += Math.max(0, bar.get(j) - limitBar.get(j));
        }
        return sumBar;
    }
}

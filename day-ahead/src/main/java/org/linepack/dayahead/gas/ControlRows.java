package org.linepack.dayahead.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.gas.ControlMode.Range;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** One step's controls in a program, each held to the limits of its present mode: equations (2f) and (2h). */
final class ControlRows {
    private static final double FREE = Double.POSITIVE_INFINITY;

    /** How far a control is taken to go into its new mode. */
    private static final double LIKELY_MOVE_BAR = 0.1;

    /**
     * In a steady state, nothing decides the pressure behind a shut control, so it might never reach the edge at which it
     * opens. It is drawn there by this share of what opening is worth.
     */
    private static final double LURE_SHARE = 1e-3;

    /** A survey may be drawn harder, since it only finds where the day's solves begin. */
    private static final double SURVEY_LURE_SHARE = 0.05;

    /** Where nothing else decides a pressure, it rests at the edge, in $/h per bar. */
    private static final double LEAST_LURE = 1e-3;

    /** A limit of a mode, as a row. */
    private record Edge(int row, Range range) {}

    private record Control(int inletBar, int outletBar, int kgPerS, List<Edge> edges, Linear slackBar) {}

    private final ConicProgram program;
    private final GasDay day;
    private final TimeStep step;
    private final LimitSlacks slacks;
    private final List<Control> controls = new ArrayList<>();

    ControlRows(ConicProgram program, GasDay day, TimeStep step, LimitSlacks slacks) {
        this.program = program;
        this.day = day;
        this.step = step;
        this.slacks = slacks;
    }

    /** Adds the next control, in the order of {@link ControlModes}. */
    void add(int inletBar, int outletBar, int kgPerS) {
        Control control = new Control(inletBar, outletBar, kgPerS, new ArrayList<>(), new Linear());
        step.point().controls().mode(controls.size()).ranges().forEach(range -> hold(control, range));
        controls.add(control);
    }

    /** Adds the next control with no rows, because its flow is another step's. */
    void addUnbound(int junctionBar, int kgPerS) {
        controls.add(new Control(junctionBar, junctionBar, kgPerS, List.of(), new Linear()));
    }

    List<ControlModes.Reading> read(Solution solution) {
        return controls.stream()
                .map(c -> new ControlModes.Reading(
                        solution.value(c.inletBar()), solution.value(c.outletBar()), solution.value(c.kgPerS())))
                .toList();
    }

    /** Changes the modes that a solution wants to leave, and says what those changes may be worth. */
    double follow(Solution solution, List<ControlModes.Reading> readings) {
        double worth = 0;
        for (int c = 0; c < controls.size(); c++) {
            List<Edge> edges = controls.get(c).edges();
            ControlModes.Reading pull = new ControlModes.Reading(
                    pull(solution, edges, Range::byInlet),
                    pull(solution, edges, Range::byOutlet),
                    pull(solution, edges, Range::byFlow));
            boolean broken = solution.value(controls.get(c).slackBar()) > SolveTolerances.ROUNDING;
            worth += edges.isEmpty()
                    ? 0
                    : LIKELY_MOVE_BAR * step.point().controls().follow(c, readings.get(c), pull, broken);
        }
        return worth;
    }

    private static double pull(Solution solution, List<Edge> edges, ToDoubleFunction<Range> coefficient) {
        double pull = 0;
        for (Edge edge : edges) {
            pull -= solution.dual(edge.row()) * coefficient.applyAsDouble(edge.range());
        }
        return pull;
    }

    private void hold(Control control, Range range) {
        Linear value = range.byFlow() != 0
                ? Linear.of(range.byFlow(), control.kgPerS())
                : Linear.of(range.byOutlet(), control.outletBar());
        if (range.byInlet() != 0) {
            value.add(range.byInlet(), control.inletBar());
        }
        double bar = range.byFlow() == 0 ? 1 : day.barPerKgPerS();
        if (range.least() > -FREE) {
            value.add(1 / bar, slack(control));
        }
        if (range.most() < FREE) {
            value.add(-1 / bar, slack(control));
        }
        if (range.least() == range.most()) {
            control.edges().add(new Edge(program.equal(value, range.least()), range));
            return;
        }
        if (range.byFlow() == 0 && !slacks.areAllowed() && isFlowFixed()) {
            double weight = lure() * (range.most() < FREE ? -1 : 1);
            program.cost(control.outletBar(), weight * range.byOutlet());
            program.cost(control.inletBar(), weight * range.byInlet());
        }
        if (range.least() > -FREE) {
            control.edges().add(new Edge(program.atLeast(value, range.least()), range));
        }
        if (range.most() < FREE) {
            control.edges().add(new Edge(program.atMost(value, range.most()), range));
        }
    }

    private double lure() {
        double share = step.role() == TimeStep.Role.SURVEY ? SURVEY_LURE_SHARE : step.isSteady() ? LURE_SHARE : 0;
        return LEAST_LURE + share * step.point().controls().lure(controls.size());
    }

    private boolean isFlowFixed() {
        Range flow = step.point().controls().mode(controls.size()).ranges().get(0);
        return flow.least() == flow.most();
    }

    private Linear slack(Control control) {
        boolean hasChoice = step.point().controls().hasChoice(controls.size());
        Linear slack = slacks.of(step, YieldingLimit.Kind.MODE, controls.size(), hasChoice ? FREE : 0);
        control.slackBar().add(1, slack);
        return slack;
    }
}

package org.linepack.dayahead.gas;

import java.util.ArrayList;
import java.util.List;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** The variables by which limits give way in a program that looks for any solution at all. Other programs have none. */
final class LimitSlacks {
    /** One limit's slack. It is in bar, or in kg/s if the limit is on a flow; its unit is 1 bar or the typical flow. */
    record Slack(TimeStep step, YieldingLimit limit, int variable, double unit, double weight) {}

    /** Limits beyond the published day give way first. */
    private static final double UNPUBLISHED_SHARE = 1e-2;

    /** Each interval's slack counts this much less than the one before, so that a lack shows when it comes. */
    private static final double DISCOUNT = 0.999;

    private final ConicProgram program;
    private final GasDay day;
    private final boolean allowed;
    private final List<Slack> slacks = new ArrayList<>();

    LimitSlacks(ConicProgram program, GasDay day, boolean allowed) {
        this.program = program;
        this.day = day;
        this.allowed = allowed;
    }

    boolean areAllowed() {
        return allowed;
    }

    /** Those that are more than an interior point's distance from zero, which is the greater the less they weigh. */
    List<Slack> used(Solution solution) {
        double noise = solution.relativeGap() * solution.objective();
        return slacks.stream()
                .filter(slack -> solution.value(slack.variable())
                        > Math.max(SolveTolerances.ROUNDING * slack.unit(), noise / slack.weight()))
                .toList();
    }

    /** A new slack of at most some size, or zero if none are allowed. */
    Linear of(TimeStep step, YieldingLimit.Kind kind, int element, double most) {
        if (!allowed || most <= 0) {
            return new Linear();
        }
        int variable = program.variable(0, most);
        double unit = kind.isFlow() ? day.typicalKgPerS() : 1;
        double weight = kind.weight() / unit;
        if (step.role() == TimeStep.Role.START
                && (kind == YieldingLimit.Kind.FIRM_DEMAND || kind == YieldingLimit.Kind.MODE)) {
            // Or the day would be made easy by a start that cannot be.
            weight *= day.intervals();
        } else if (!step.isWithinDay() && step.role() != TimeStep.Role.START && kind != YieldingLimit.Kind.MODE) {
            weight *= UNPUBLISHED_SHARE;
        }
        program.cost(variable, weight * Math.pow(DISCOUNT, Math.min(step.interval(), day.intervals())));
        slacks.add(new Slack(step, new YieldingLimit(kind, element), variable, unit, weight));
        return Linear.of(variable);
    }
}

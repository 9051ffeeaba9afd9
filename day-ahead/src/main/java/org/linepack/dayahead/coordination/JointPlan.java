package org.linepack.dayahead.coordination;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.linepack.dayahead.Method;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;

/** Puts the two operators' halves of a plan together. */
public final class JointPlan {
    private JointPlan() {}

    public static Plan joined(Plan grid, Plan pipeline, double seconds) {
        PlanSummary power = grid.summary();
        PlanSummary gas = pipeline.summary();
        OptionalDouble guaranteeCostUsd = power.guaranteeCostUsd().stream()
                .map(usd -> usd + gas.guaranteeCostUsd().orElse(0))
                .findAny();
        PlanSummary summary = new PlanSummary(
                power.method(),
                power.converged(),
                power.certified() && gas.certified(),
                power.iterations(),
                power.totalCostUsd() + gas.totalCostUsd(),
                power.energy(),
                gas.pipeline(),
                guaranteeCostUsd,
                Stream.concat(power.faults().stream(), gas.faults().stream()).toList(),
                seconds,
                Stream.concat(power.notes().stream(), gas.notes().stream()).toList());
        return new Plan(grid.schedule(), pipeline.gas(), summary, grid.iterations());
    }

    /** The plan of a case that has no grid. */
    public static Plan alone(Plan pipeline, Method method) {
        PlanSummary nothing = new PlanSummary(
                method.label(),
                true,
                true,
                0,
                0,
                pipeline.summary().energy(),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of(),
                0);
        Plan grid = new Plan(pipeline.schedule(), pipeline.gas(), nothing, List.of());
        return joined(grid, pipeline, pipeline.summary().seconds());
    }
}

package org.linepack.model.plan;

import java.util.List;

/**
 * A day-ahead plan. The tables of a network that the case lacks have a row for each interval and no columns.
 *
 * @param iterations how the two sides came to agree; empty for a central solve
 */
public record Plan(Schedule schedule, GasPlan gas, PlanSummary summary, List<AdmmIteration> iterations) {
    public Plan {
        iterations = List.copyOf(iterations);
    }
}

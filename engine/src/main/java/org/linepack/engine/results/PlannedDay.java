package org.linepack.engine.results;

import java.io.IOException;
import org.linepack.report.Report;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;

/**
 * A case with its plan.
 *
 * @param hindsight whether the planner was given the actual series
 */
public record PlannedDay(Case day, Plan plan, boolean hindsight) {
    /** The case as the planner saw it, which is also the one to test and replay the plan with. */
    public Case asPlanned() {
        return hindsight ? day.withHindsight() : day;
    }

    /** Writes the results of a plan that is not replayed. */
    public void write(ResultWriter files) throws IOException {
        PlanFiles.write(files, this);
        files.report(Report.of(asPlanned()).plan(plan));
    }

    /** Only a certified plan may be published or replayed. It need not have converged. */
    public boolean isSound() {
        return plan.summary().certified();
    }
}

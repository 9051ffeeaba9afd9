package org.linepack.engine.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.linepack.engine.savedplan.SavedPlan;
import org.linepack.model.Case;
import org.linepack.model.Problem;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.report.Report;

/**
 * A case with its plan.
 *
 * @param hindsight whether the planner was given the actual series
 */
public record PlannedDay(Case day, Plan plan, boolean hindsight) {
    /** The plan that is saved in a folder or a file; see {@link SavedPlan#read}. */
    public static PlannedDay read(Path saved, Case day, Consumer<Problem> warnings) {
        SavedPlan read = SavedPlan.read(saved, day, warnings);
        return new PlannedDay(day, read.plan(), read.hindsight());
    }

    /** The case as the planner saw it, which is also the one to test and replay the plan with. */
    public Case asPlanned() {
        return hindsight ? day.withHindsight() : day;
    }

    /** Writes the results of a plan that is not replayed. */
    public void write(ResultWriter files) throws IOException {
        writeTables(files);
        files.report(Report.of(asPlanned()).plan(plan));
    }

    /** The same with no report. */
    public void writeTables(ResultWriter files) throws IOException {
        new StageFiles(files, asPlanned()).plan(this, false);
    }

    /** The same, with the test of its awards. */
    public void write(ResultWriter files, Deliverability awards) throws IOException {
        StageFiles stages = new StageFiles(files, asPlanned());
        stages.plan(this, false);
        stages.deliverability(awards);
        files.report(Report.of(asPlanned()).plan(plan).deliverability(awards));
    }

    public void save(Path file) throws IOException {
        new SavedPlan(plan, hindsight).write(file, day);
    }

    /** Only a certified plan may be published or replayed. It need not have converged. */
    public boolean isSound() {
        return plan.summary().certified();
    }
}

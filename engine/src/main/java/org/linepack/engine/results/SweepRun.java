package org.linepack.engine.results;

import java.util.List;
import java.util.Optional;
import org.linepack.model.Values;
import org.linepack.model.plan.PlanNote;

/**
 * What one value of a sweep came to.
 *
 * @param folder where its results are, inside the sweep's
 * @param figures in the order of {@link SweepMeasure}
 * @param failure why it did not finish; empty if it did
 * @param planNotes absent if it has no plan
 */
public record SweepRun(
        String key, String value, String folder, Values figures, String failure, Optional<List<PlanNote>> planNotes) {
    /** Says which notes the plans of some runs have; empty if they have none. */
    public static Optional<String> notesOf(List<SweepRun> runs) {
        NoteTally tally = new NoteTally();
        runs.forEach(run -> run.planNotes().ifPresent(tally::add));
        return tally.sentence("run-N");
    }

    /** NaN if the run has no such figure. */
    @SuppressWarnings("EnumOrdinal") // The row is made from the same enum, and is never stored by position.
    public double get(SweepMeasure figure) {
        return figures.get(figure.ordinal());
    }

    public boolean failed() {
        return !failure.isEmpty();
    }
}

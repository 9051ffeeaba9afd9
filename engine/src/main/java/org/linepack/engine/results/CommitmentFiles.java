package org.linepack.engine.results;

import java.io.IOException;
import org.linepack.model.Case;
import org.linepack.model.plan.Commitment;

/** Writes a commitment's table and its object of the summary. */
public final class CommitmentFiles {
    private CommitmentFiles() {}

    static void write(ResultWriter files, Case day, Commitment commitment) throws IOException {
        ResultTables.COMMITMENT.write(files, CommitmentRow.of(day, commitment));
        files.summary("commitment")
                .put("costUsd", commitment.costUsd())
                .put("boundUsd", commitment.boundUsd())
                .put("gapPercent", commitment.gapPercent())
                .put("starts", commitment.starts(day))
                .put("startCostUsd", commitment.startCostUsd().sum());
    }
}

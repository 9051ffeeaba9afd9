package org.linepack.engine.results;

import java.io.IOException;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;

/** Writes the test of a plan's awards: its table, and its object of the summary. */
public final class DeliverabilityFiles {
    private DeliverabilityFiles() {}

    public static void write(ResultWriter files, Case day, Deliverability tested) throws IOException {
        try (CsvFile csv = files.csv(ResultFile.DELIVERABILITY)) {
            for (Deliverability.Award award : tested.awards()) {
                csv.row(
                        day.horizon().iso(award.interval()),
                        day.power().units().get(award.unit()).id(),
                        award.direction().label(),
                        award.awardMw(),
                        award.deliverableMw(),
                        award.limitedBy(),
                        award.rampLeftMw(),
                        award.causeLabel());
            }
        }
        files.summary("deliverability")
                .put("worstPercent", tested.worstPercent())
                .put("intervalsShort", tested.intervalsShort())
                .put("intervalsShortOfRamp", tested.intervalsShortOfRamp());
    }
}

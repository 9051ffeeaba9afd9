package org.linepack.engine.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.linepack.dayahead.commitment.CommitmentSearch;
import org.linepack.engine.results.ResultTables.HourlyOutput;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.fleet.Fleet;
import org.linepack.model.fleet.FleetSchedule;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.PlanNote;

/** Writes a commitment's table and its object of the summary: of a plan, of a case alone, or of a pglib-uc fleet. */
public final class CommitmentFiles {
    /** A fleet has no dates, so its hours count from where a case without one begins. */
    private static final Horizon FLEET_TIME = new Horizon(Instant.parse("2000-01-01T00:00:00Z"), ZoneOffset.UTC, 0);

    private CommitmentFiles() {}

    static ObjectNode write(ResultWriter files, Case day, Commitment commitment) throws IOException {
        ResultTables.COMMITMENT.write(files, CommitmentRow.of(day, commitment));
        return summarise(files, commitment, commitment.starts(day));
    }

    /** Also writes the five-minute schedule that the commitment has if gas is no limit. */
    public static void write(ResultWriter files, Case day, CommitmentSearch.Alone alone) throws IOException {
        ResultTables.SCHEDULE.write(files, day, alone.schedule());
        ObjectNode summary = write(files, day, alone.commitment())
                .put("scheduleCostUsd", alone.scheduleCostUsd())
                .put("shedMwh", alone.energy().shedMwh())
                .put("frpShortfallMwh", alone.energy().frpShortfallMwh());
        notes(summary, alone.notes());
    }

    public static void write(ResultWriter files, Fleet fleet, FleetSchedule schedule) throws IOException {
        Commitment commitment = schedule.commitment();
        List<CommitmentRow> runs = new ArrayList<>();
        List<HourlyOutput> outputs = new ArrayList<>();
        for (int h = 0; h < fleet.hours(); h++) {
            String time = FLEET_TIME.iso(h * Horizon.INTERVALS_PER_HOUR);
            for (int u = 0; u < fleet.units().size(); u++) {
                String id = fleet.units().get(u).id();
                runs.add(new CommitmentRow(
                        time,
                        id,
                        commitment.isOn(h, u),
                        commitment.startCostUsd().get(h, u)));
                outputs.add(new HourlyOutput(
                        time,
                        id,
                        schedule.unitMw().get(h, u),
                        schedule.reserveMw().get(h, u)));
            }
            for (int f = 0; f < fleet.farms().size(); f++) {
                outputs.add(new HourlyOutput(
                        time, fleet.farms().get(f).id(), schedule.farmMw().get(h, f), 0));
            }
        }
        ResultTables.COMMITMENT.write(files, runs);
        ResultTables.HOURLY_DISPATCH.write(files, outputs);
        notes(summarise(files, commitment, schedule.starts()), schedule.notes());
    }

    private static ObjectNode summarise(ResultWriter files, Commitment commitment, int starts) {
        return files.summary("commitment")
                .put("costUsd", commitment.costUsd())
                .put("boundUsd", commitment.boundUsd())
                .put("gapPercent", commitment.gapPercent())
                .put("starts", starts)
                .put("startCostUsd", commitment.startCostUsd().sum());
    }

    private static void notes(ObjectNode summary, List<PlanNote> notes) {
        ArrayNode listed = summary.putArray("notes");
        notes.forEach(note -> listed.addObject().put("kind", note.kind()).put("text", note.text()));
    }
}

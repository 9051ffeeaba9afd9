package org.linepack.engine.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.deliverability.HeldBackSupply;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Schedule;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.ForecastErrors.Coverage;
import org.linepack.model.series.ForecastErrors.Requirement;
import org.linepack.report.Report;
import org.linepack.schemas.Replay;

/** A day from end to end: its plan, the test of the plan's awards, and the replay. */
public record ReplayedDay(PlannedDay planned, Deliverability awards, Replay replay) {
    /** How often the requirement covered the day's real changes in forecast error, if {@code frp.percentile} sized it. */
    public Optional<Coverage> frpCoverage() {
        Schedule schedule = planned.plan().schedule();
        Requirement required =
                new Requirement(schedule.up().requiredMw(), schedule.down().requiredMw());
        return planned.day().settings().frp().percentile().isPresent()
                ? Optional.of(ForecastErrors.of(planned.day()).coverage(required))
                : Optional.empty();
    }

    /** The set points that kept gas back while fuel or heat was cut. Finding them steps the day once for each supplier. */
    public List<HeldBackSupply.Finding> heldBackSupply() {
        MeasuredDay measured =
                MeasuredDay.of(planned.asPlanned(), planned.plan().gas(), replay.intervals());
        return HeldBackSupply.find(measured.day(), measured.withFuelWanted());
    }

    /** Writes every result of the day. */
    public void write(ResultWriter files) throws IOException {
        Case day = planned.asPlanned();
        StageFiles stages = new StageFiles(files, day);
        stages.plan(planned, true);
        stages.deliverability(awards);
        new ReplayFiles(files, day).replay(replay, planned.plan());
        frpCoverage().ifPresent(coverage -> summarise(files.summary("replay"), coverage));
        files.report(report());
    }

    /** The day's report, wherever it was replayed. */
    public Report report() {
        return Report.of(planned.asPlanned())
                .plan(planned.plan())
                .deliverability(awards)
                .replay(replay.intervals())
                .alarms(replay.alarms());
    }

    /** Adds {@code frpCoverage} to an object of a summary. */
    public static void summarise(ObjectNode json, Coverage coverage) {
        json.putObject("frpCoverage")
                .put("upPercent", coverage.upPercent())
                .put("downPercent", coverage.downPercent())
                .put("bothPercent", coverage.bothPercent());
    }
}

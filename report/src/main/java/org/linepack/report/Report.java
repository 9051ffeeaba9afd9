package org.linepack.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linepack.events.AlarmChanged;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.report.ReportContents.Section;
import org.linepack.schemas.ActionLog;
import org.linepack.schemas.ContractResults;

/**
 * Collects the results of the stages that ran, and writes them as one page that needs no other file. The page opens
 * with the finding of the last stage, and leaves out whatever the case or the results lack.
 *
 * <pre>String html = Report.of(day).plan(plan).replay(intervals).html();</pre>
 */
public final class Report {
    private final Case day;
    private final List<String> remarks = new ArrayList<>();
    private List<AlarmChanged> alarms = List.of();
    private Optional<Plan> plan = Optional.empty();
    private Optional<ReplaySeries> replay = Optional.empty();
    private Optional<PipelineDay> pipeline = Optional.empty();
    private Optional<Deliverability> deliverability = Optional.empty();
    private Optional<SweepOverview> sweep = Optional.empty();
    private Optional<StudyOverview> study = Optional.empty();

    private Optional<ContingencyOverview> contingencies = Optional.empty();

    private Report(Case day) {
        this.day = day;
    }

    public static Report of(Case day) {
        return new Report(day);
    }

    public Report plan(Plan made) {
        plan = Optional.of(made);
        return this;
    }

    /** Adds a replay: the result of every interval, in order. */
    public Report replay(List<IntervalResult> intervals) {
        ReplaySeries replayed = new ReplaySeries(List.copyOf(intervals));
        replay = Optional.of(replayed);
        return pipeline(replayed.pipeline());
    }

    /** Adds a replay's alarms: every change, in order. */
    public Report alarms(List<AlarmChanged> changes) {
        alarms = List.copyOf(changes);
        return this;
    }

    /** Adds a run of the pipeline alone. */
    public Report pipeline(PipelineDay simulated) {
        pipeline = Optional.of(simulated);
        return this;
    }

    /** Adds the test of the plan's awards. */
    public Report deliverability(Deliverability tested) {
        deliverability = Optional.of(tested);
        return this;
    }

    public Report sweep(SweepOverview runs) {
        sweep = Optional.of(runs);
        return this;
    }

    public Report study(StudyOverview days) {
        study = Optional.of(days);
        return this;
    }

    public Report contingencies(ContingencyOverview losses) {
        contingencies = Optional.of(losses);
        return this;
    }

    /** Adds a sentence to those below the opening one. */
    public Report remark(String sentence) {
        remarks.add(sentence);
        return this;
    }

    public String html() {
        ReportContents contents = new ReportContents();
        remarks.forEach(contents::remark);
        contingencies.ifPresent(losses -> new ContingencyPanels(day, losses).add(contents));
        study.ifPresent(days -> BatchPanels.study(days, contents));
        sweep.ifPresent(runs -> BatchPanels.sweep(runs, contents));
        if (!day.power().isEmpty()) {
            new GridPanels(day, contents).add(replay, plan.map(Plan::schedule));
        }
        replay.filter(replayed -> replayed.has(PowerResult::getPriceUsdPerMwh))
                .ifPresent(replayed -> PriceChart.add(
                        "Real-time prices", "bus", "$/MWh", replayed.grid(PowerResult::getPriceUsdPerMwh), contents));
        plan.ifPresent(made -> new PlanPanels(day, made, contents).add());
        if (!day.gas().isEmpty()) {
            addPipeline(new GasPanels(day, contents));
        }
        replay.map(replayed -> replayed.intervals().stream()
                        .map(result -> result.getPower().getContracts())
                        .toList())
                .or(() -> plan.map(made -> ContractResults.planned(day, made.schedule())))
                .ifPresent(results -> ContractPanels.add(day, results, contents));
        plan.ifPresent(made -> addRamp(new RampPanels(day, made.schedule(), contents)));
        deliverability.ifPresent(tested -> new AwardFindings(day, tested, contents).add());
        if (replay.isPresent()) {
            // The dispatch shows any load that was shed, which must not lie below a long list of episodes.
            contents.move(Section.LIMITS, Section.GRID);
        }
        AlarmPanel.add(alarms, day.horizon(), contents);
        replay.ifPresent(replayed -> plan.ifPresent(made ->
                ActionPanel.add(ActionLog.of(day, made.schedule(), replayed.intervals()), day.horizon(), contents)));
        return new HtmlPage(day, contents).html();
    }

    private void addPipeline(GasPanels panels) {
        panels.add(pipeline, plan.map(Plan::gas));
        if (!day.power().isEmpty() && !day.gas().offtakes().isEmpty()) {
            replay.ifPresent(panels::fuel);
        }
    }

    private void addRamp(RampPanels panels) {
        panels.awards();
        deliverability.ifPresent(panels::deliverability);
        replay.ifPresent(panels::deployment);
    }
}

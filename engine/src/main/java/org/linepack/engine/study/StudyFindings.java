package org.linepack.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.linepack.engine.results.DayOutcome;
import org.linepack.engine.results.NoteTally;
import org.linepack.engine.results.RealDay;
import org.linepack.model.series.ForecastErrors.Coverage;

/** What a study has found so far. */
public final class StudyFindings {
    /** The rest are in the tables. */
    private static final int LISTED_FAILURES = 10;

    private final StudyDesign design;
    private final ShedRisk real = new ShedRisk();
    private final ShedRisk drawn = new ShedRisk();
    private final List<String> failures = new ArrayList<>();
    private final List<Coverage> coverages = new ArrayList<>();
    private final Set<String> errorModels = new LinkedHashSet<>();
    private final NoteTally notes = new NoteTally();
    private Optional<String> stress = Optional.empty();
    private double lastLinepackKg = Double.NaN;
    private double midnightErrorKg;
    private int resumed;

    StudyFindings(StudyDesign design) {
        this.design = design;
    }

    void add(RealDay day) {
        day.replayed()
                .ifPresentOrElse(
                        done -> {
                            real.add(
                                    day.number(),
                                    0,
                                    DayOutcome.of(
                                            done.planned().asPlanned(),
                                            done.planned().plan(),
                                            done.replay()));
                            done.frpCoverage().ifPresent(coverages::add);
                        },
                        () -> fail(day.number(), 0, day.failure()));
        day.planned().ifPresent(planned -> notes.add(planned.plan().summary().notes()));
        double jumpKg = Math.abs(day.startLinepackKg() - lastLinepackKg);
        midnightErrorKg = Double.isNaN(jumpKg) ? midnightErrorKg : Math.max(midnightErrorKg, jumpKg);
        lastLinepackKg = day.endLinepackKg();
    }

    void add(int day, int scenario, DayOutcome outcome, boolean fromCheckpoint) {
        drawn.add(day, scenario, outcome);
        resumed += fromCheckpoint ? 1 : 0;
    }

    void drawFrom(Scenarios scenarios) {
        scenarios.description().ifPresent(errorModels::add);
        stress = scenarios.stressDescription();
    }

    void fail(int day, int scenario, String cause) {
        if (failures.size() < LISTED_FAILURES) {
            failures.add(label(day, scenario) + ": " + cause);
        }
    }

    public StudyDesign design() {
        return design;
    }

    /** The risk over the scenarios, or over the real days if there are no scenarios. */
    public ShedRisk risk() {
        return design.scenarios() > 0 ? drawn : real;
    }

    /** The days as they really went. */
    public ShedRisk realDays() {
        return real;
    }

    /** The count of replays that failed, or that had no plan to replay. */
    public long failed() {
        return design.replays() - real.runs() - drawn.runs();
    }

    /** The notes of the days' plans. */
    public NoteTally notes() {
        return notes;
    }

    /** The first few failures, each with its day and cause. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    /** The count of scenarios that an earlier attempt had finished. */
    public int resumed() {
        return resumed;
    }

    /** The largest gap between the linepack that one day ended with and the next began with. */
    double midnightErrorKg() {
        return midnightErrorKg;
    }

    /** Where the scenarios' errors came from; more than one if the history grew along the chain. */
    public List<String> errorModels() {
        return List.copyOf(errorModels);
    }

    /** A sentence on what the scenarios draw beside the wind, if they do. */
    public Optional<String> stress() {
        return stress;
    }

    /** The mean over the real days, if {@code frp.percentile} sized the requirement. */
    public Optional<Coverage> frpCoverage() {
        return coverages.isEmpty()
                ? Optional.empty()
                : Optional.of(new Coverage(
                        mean(Coverage::upPercent), mean(Coverage::downPercent), mean(Coverage::bothPercent)));
    }

    /** Such as {@code day 2 (2020-07-17), scenario 14}. */
    public String label(int day, int scenario) {
        return "day " + day + " ("
                + DayChain.horizon(design.first().horizon(), day).time(0).toLocalDate() + ")"
                + (scenario > 0 ? ", scenario " + scenario : "");
    }

    private double mean(ToDoubleFunction<Coverage> part) {
        return coverages.stream().mapToDouble(part).average().orElseThrow();
    }
}

package org.linepack.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.report.testing.MadeUpDay;

class ReportFindingTest {
    private final Case day = MadeUpDay.coupled("G1")
            .start(Instant.parse("2024-04-11T00:00:00Z"), ZoneId.of("America/Los_Angeles"))
            .build();
    private final Report planned = Report.of(day).plan(MadeUpDay.plan(day));

    @Test
    void aPlanGivesItsCost() {
        assertThat(ReadReport.of(planned).opening()).isEqualTo("The plan costs $12,346 and sheds no load.");
    }

    @Test
    void aReplayGivesItsShedInLocalTime() {
        // 24 MW for a quarter of an hour, of 120 MWh.
        assertThat(ReadReport.of(planned.replay(MadeUpDay.replay(day))).opening())
                .isEqualTo(
                        "The replay shed 6 MWh, 5% of the load, between 17:15 and 17:25, 50% of it for lack of fuel.");
    }

    @Test
    void aPlanThatIsNotCertifiedSaysSoBeforeAnythingElse() {
        Report report = Report.of(day)
                .plan(MadeUpDay.plan(day, List.of("junction b is 2 bar off at 17:30")))
                .replay(MadeUpDay.replay(day));

        assertThat(ReadReport.of(report).opening())
                .isEqualTo("The plan is not certified: junction b is 2 bar off at 17:30.");
    }

    @Test
    void deliverabilityGivesItsShareAndItsWorstInterval() {
        Deliverability tested = new Deliverability(List.of(
                new Deliverability.Award(6, 0, Direction.UP, MadeUpDay.AWARD_MW, 2, "junction b", 10),
                new Deliverability.Award(6, 1, Direction.UP, MadeUpDay.AWARD_MW, MadeUpDay.AWARD_MW, "", 10)));
        ReadReport report = ReadReport.of(planned.deliverability(tested));

        assertThat(report.opening())
                .isEqualTo(
                        "The networks can deliver 70% of the up awards. At worst they deliver 7 of 10 MW up, at 17:30.");
        assertThat(report.values("Up: awarded against deliverable", "Not deliverable")
                        .subList(5, 8))
                .containsExactly(0.0, 3.0, 0.0);
    }

    @Test
    void aSweepGivesItsEndsAndItsFailures() {
        SweepOverview.Measure cost = new SweepOverview.Measure("The cost", "$", Values.of(1000, 2500, Double.NaN));

        ReadReport report = ReadReport.of(
                Report.of(day).sweep(new SweepOverview("admm.rho", List.of("1", "2", "3"), List.of(cost))));

        assertThat(report.opening()).isEqualTo("The cost is $1,000 with admm.rho at 1, and $2,500 at 2; 1 run failed.");
        assertThat(report.rows("Every run")).containsExactly("1 1,000", "2 2,500", "3 –");
    }

    @Test
    void aStudyGivesItsRisk() {
        StudyOverview study = new StudyOverview(
                20,
                0,
                new StudyOverview.Estimate(35, 18, 57),
                new StudyOverview.Estimate(12.5, 4, 21),
                80,
                Values.of(24, hour -> hour == 18 ? 35 : 0),
                List.of(new StudyOverview.WorstDay("scenario 7", 90, "linepack run worst/7")),
                List.of(),
                List.of());

        ReadReport report = ReadReport.of(Report.of(day).study(study));

        assertThat(report.opening())
                .isEqualTo(
                        "Load was shed in 35% of 20 simulated days: 12.5 MWh a day on average, 80% of it for lack of fuel.");
        assertThat(report.rows("Worst days")).containsExactly("scenario 7 90 linepack run worst/7");
    }
}

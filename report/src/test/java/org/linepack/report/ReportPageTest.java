package org.linepack.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmChanged;
import org.linepack.model.Case;
import org.linepack.model.testing.TestCase;
import org.linepack.report.testing.MadeUpDay;

class ReportPageTest {
    @Test
    void aRunHasThePapersFiguresEachWithItsUnit() {
        ReadReport report = ReadReport.of(run(MadeUpDay.coupled("G1").build()));

        assertThat(report.titles())
                .contains(
                        "Dispatch in the replay",
                        "Up awards",
                        "Awarded against deployed",
                        "Wind, forecast against actual",
                        "Fuel asked for against delivered",
                        "Gas supply and demand",
                        "Linepack",
                        "Simulated pressures",
                        "Energy prices",
                        "ADMM residuals",
                        "ADMM penalty ρ",
                        "Each side's view of a gas-fired unit");
        assertThat(report.data().findValuesAsText("unit")).isNotEmpty().doesNotContain("");
        assertThat(report.labels("Dispatch in the replay"))
                .containsExactly("Coal", "G1 (gas)", "Wind", "Load shed", "Load");
        assertThat(report.values("Fuel asked for against delivered", "Cut").subList(2, 4))
                .containsExactly(0.0, 0.5);
        assertThat(report.values("Simulated pressures", "Lower limit")).containsOnly(TestCase.MIN_BAR);
        assertThat(report.rows("Most loaded lines")).singleElement().asString().endsWith("75 75");
    }

    @Test
    void aLogarithmicAxisKeepsTinyValuesAndSkipsZero() {
        ReadReport report = ReadReport.of(run(MadeUpDay.coupled("G1").build()));

        assertThat(report.values("ADMM residuals", "Dual residual, $/MWh")).containsOnly(1e-7);
        assertThat(report.values("ADMM residuals", "Primal residual, MW")).containsExactly(1.0, Double.NaN);
    }

    @Test
    void eachTimeThatAnAlarmIsRaisedIsARow() {
        Case day = MadeUpDay.coupled("G1").build();
        List<String> states = List.of("active", "escalated", "cleared", "active");
        List<AlarmChanged> changes = IntStream.rangeClosed(1, 4)
                .mapToObj(n -> AlarmChanged.newBuilder(MadeUpDay.alarm(
                                "run", "fuel-cut:G1", n, day.horizon().iso(n)))
                        .setInterval(n)
                        .setState(states.get(n - 1))
                        .setActive(n != 3)
                        .setPriority(n == 2 ? "high" : "medium")
                        .setValue(10 * n)
                        .setCausedBy(n == 4 ? "pipe-lost:P" : "")
                        .build())
                .toList();

        assertThat(ReadReport.of(run(day).alarms(changes)).rows("Alarms raised in the replay"))
                .containsExactly(
                        "00:05 00:15 high 20 MW – G1 is short of fuel",
                        "00:20 – medium 40 MW pipe-lost:P G1 is short of fuel");
    }

    @Test
    void itRefersToNoOtherFile() {
        ReadReport report = ReadReport.of(run(MadeUpDay.coupled("G1").build()));

        assertThat(report.page().select("[src]")).isEmpty();
        assertThat(report.page().select("[href]").eachAttr("href"))
                .allMatch(to -> to.startsWith("#") || to.startsWith("data:"));
    }

    @Test
    void namesStayText() {
        String name = "</script><!--<img src=x> &amp; %s";

        ReadReport report = ReadReport.of(
                run(MadeUpDay.coupled(name).line(name + "2", "1", "2", 0.1, 100).build()));

        assertThat(report.page().select("img")).isEmpty();
        assertThat(report.labels("Dispatch in the replay")).contains(name + " (gas)");
        assertThat(report.rows("Most loaded lines").get(1)).startsWith(name);
    }

    @Test
    void aLargeCaseStaysSmallAndItsLayersStillAddUp() {
        TestCase large = TestCase.intervals(288).load("0", 100).supplier("S", "j0");
        for (int n = 1; n < 1354; n++) {
            large.line("L" + n, Integer.toString(n - 1), Integer.toString(n), 0.1, 100);
        }
        for (int n = 1; n <= 130; n++) {
            large.pipe("P" + n, "j" + (n - 1), "j" + n, 10, 0.5);
            large.unit("G" + n, Integer.toString(n), 100, 20).gasFired("j" + n, 180);
            large.unit("C" + n, Integer.toString(n), 100, 20);
        }

        ReadReport report = ReadReport.of(run(large.build()));

        assertThat(report.page().html().length()).isLessThan(400_000);
        assertThat(report.data().get("charts"))
                .allMatch(chart -> chart.get("traces").size() <= 12);
        assertThat(report.values("Planned dispatch", "127 more gas-fired units"))
                .containsOnly(127 * MadeUpDay.UNIT_MW);
        assertThat(report.labels("Simulated pressures")).contains("j130", "All junctions");
    }

    @Test
    void anAbsentNetworkHasNoSection() {
        Case grid =
                TestCase.intervals(12).load("1", 100).unit("G1", "1", 150, 40).build();
        Case pipeline = TestCase.intervals(12)
                .supplier("S1", "a")
                .pipe("ab", "a", "b", 30, 0.3)
                .build();

        ReadReport gasAlone = ReadReport.of(Report.of(pipeline).replay(MadeUpDay.replay(pipeline)));

        assertThat(ReadReport.of(run(grid)).page().select("h2").eachText())
                .contains("Grid")
                .doesNotContain("Pipeline");
        assertThat(gasAlone.page().select("h2").eachText()).containsExactly("Pipeline");
        assertThat(gasAlone.opening()).startsWith("The lowest pressure was 30 bar, at junction b at ");
    }

    @Test
    void oneIntervalGivesTablesInPlaceOfCharts() {
        Case instant =
                TestCase.intervals(1).load("1", 100).unit("G1", "1", 150, 40).build();

        assertThat(ReadReport.of(run(instant)).rows("Planned dispatch")).isEqualTo(List.of("G1 40", "Load 100"));
    }

    private static Report run(Case day) {
        return Report.of(day).plan(MadeUpDay.plan(day)).replay(MadeUpDay.replay(day));
    }
}

package org.linepack.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.testing.TestCase;
import org.linepack.report.testing.MadeUpDay;
import org.linepack.report.testing.MadeUpDevices;

class ReportDevicesTest {
    private final Case day = MadeUpDevices.day("B1");
    private final ReadReport report =
            ReadReport.of(Report.of(day).plan(MadeUpDevices.plan(day)).replay(MadeUpDevices.replay("run", day)));

    @Test
    void theTimetableShowsWhereTheReplayLeftThePlan() {
        assertThat(report.page().select(".timetable rect title").eachText())
                .containsExactly(
                        "Coal, 00:10 to 00:20: on, as planned",
                        "Coal, 00:25 to 00:25: planned, but off",
                        "Coal, 00:45 to 00:55: on, beyond the plan");
        assertThat(report.page().select(".timetable rect.unplanned").attr("x")).isEqualTo("75.000%");
        assertThat(report.page().select(".timetable rect.unplanned").attr("width"))
                .isEqualTo("25.000%");
        assertThat(report.page().select(".key-figures div").eachText())
                .contains(
                        "Planned starts 1, for $700",
                        "Starts beyond the plan 1, for $700",
                        "Output on backup fuel 6 MWh");
    }

    @Test
    void batteriesCountInTheStackAndInTheAwards() {
        for (String chart : new String[] {"Planned dispatch", "Dispatch in the replay"}) {
            assertThat(report.values(chart, "Batteries").subList(5, 7)).containsExactly(0.0, 12.0);
            assertThat(report.values(chart, "Charging").subList(5, 7)).containsExactly(-12.0, 0.0);
        }
        assertThat(report.values("Up awards", "Batteries")).containsOnly(3.0);
        assertThat(report.values("Awarded against deployed", "Awarded up")).containsOnly(13.0);
        assertThat(report.values("Awarded against deployed", "Deployed")).containsOnly(2.5);
    }

    @Test
    void storesAndPricesHaveCharts() {
        assertThat(report.values("Energy in the batteries", "B1").get(5)).isEqualTo(16);
        assertThat(report.labels("Energy in the batteries")).containsExactly("B1", "B1, planned", "Full");
        assertThat(report.values("Backup fuel in the tanks", "G1").subList(5, 10))
                .containsExactly(6.0, 4.0, 2.0, 0.0, 0.0);
        assertThat(report.values("Real-time prices", "Dearest bus").get(11)).isEqualTo(41);
    }

    @Test
    void inALargeFleetOnlyUnitsThatStartOrStopHaveALaneAndNamesStayText() {
        TestCase fleet = MadeUpDay.coupled("G1");
        for (int u = 2; u < 20; u++) {
            fleet.unit("<b>" + u, "1", 10, 50);
        }
        Case large = MadeUpDevices.equipped(fleet.build(), "B1");
        ReadReport planned = ReadReport.of(Report.of(large)
                .plan(MadeUpDevices.plan(large, (t, u) -> u == 1 || (u < 4 && t > 4 * (4 - u)) ? 1 : 0)));

        assertThat(planned.page().select(".timetable span").eachText()).containsExactly("<b>3", "<b>2");
        assertThat(planned.page().select("figure:has(.timetable) figcaption").text())
                .contains("a gap of 0.2%. On throughout: Coal. Never on: <b>4, <b>5");
    }

    @Test
    void aCaseWithoutThemHasNoSuchPanels() {
        Case plain = MadeUpDay.coupled("G1").build();
        assertThat(ReadReport.of(Report.of(plain).plan(MadeUpDay.plan(plain)).replay(MadeUpDay.replay(plain)))
                        .titles())
                .doesNotContain("Who runs when", "Energy in the batteries", "Backup fuel in the tanks");
    }
}

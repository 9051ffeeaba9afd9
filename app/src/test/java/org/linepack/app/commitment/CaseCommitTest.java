package org.linepack.app.commitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.api.Linepack;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanningException;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Plan;

/** The commitment of small grids with no pipeline, against arithmetic. */
class CaseCommitTest {
    /** Base serves up to 100 MW at $20. Peak costs $500 an hour to run, and $50 for each MWh. */
    private static final String GRID = """
            start: 2024-01-01T00:00
            intervals: %d
            forecast: {file: load.csv, hold: true}
            power:
              shedCost: 1000
              loads: {1: 100}
              units:
                Base: {bus: 1, maxMw: 100, cost: {linear: 20}}
                Peak: {bus: 1, minMw: 10, maxMw: 50, cost: {constant: 500, linear: 50}, commit: {startCost: 100}}
            initial: {hoursOn: {Peak: -10}}
            """;

    @TempDir
    Path folder;

    private CaseFolder hourlyLoads(double... mw) {
        String rows = IntStream.rangeClosed(0, mw.length)
                .mapToObj(h -> String.format(Locale.ROOT, "2024-01-01T%02d:00,%s%n", h, mw[Math.min(h, mw.length - 1)]))
                .collect(Collectors.joining());
        return new CaseFolder(folder).yaml(GRID.formatted(12 * mw.length)).file("load.csv", "time,load\n" + rows);
    }

    private static Plan plan(Case day) {
        Plan plan = Linepack.plan(day, Method.IV_ADMM);
        assertThat(plan.summary().faults()).isEmpty();
        return plan;
    }

    /** Such as {@code ..##}, a character for each hour. */
    static String hours(Plan plan, int unit) {
        Commitment chosen = plan.schedule().commitment().orElseThrow();
        return IntStream.range(0, chosen.on().intervals() / 12)
                .mapToObj(h -> chosen.isOn(12 * h, unit) ? "#" : ".")
                .collect(Collectors.joining());
    }

    /** The last column is Peak's starts, $500 for each hour that it runs, and $300 more for each that it is not needed in. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {startCost: 100}                  | .#..#. | 1200
            {startCost: 2000}                 | .####. | 4600
            {startCost: 100, minUpHours: 1.5} | .####. | 2700
            {startCost: 100, minDownHours: 3} | .####. | 2700
            {startCost: [{afterHoursOff: 0, cost: 100}, {afterHoursOff: 3, cost: 3000}]} | .#..#. | 4100
            {startCost: [{afterHoursOff: 0, cost: 100}, {afterHoursOff: 2, cost: 3000}]} | .##.#. | 4900
            """)
    void startCostsAndMinimumTimesDecideTheHours(String rules, String hours, double peaksUsd) {
        Plan plan = plan(hourlyLoads(80, 130, 80, 80, 130, 80).read("power.units.Peak.commit=" + rules));
        double energyUsd = 20 * (4 * 80 + 2 * 100) + 50 * 60;
        assertThat(hours(plan, 1).replace(".", "")).hasSameSizeAs(hours.replace(".", ""));
        assertThat(plan.summary().totalCostUsd()).isCloseTo(energyUsd + peaksUsd, within(0.01));
        assertThat(plan.schedule().commitment().orElseThrow().costUsd()).isCloseTo(energyUsd + peaksUsd, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initial.hoursOn.Peak=1;power.units.Peak.commit.minUpHours=3                   | ##.#
            initial.hoursOn.Peak=-1;power.units.Peak.commit.minDownHours=5                | ....
            power.units.Peak.on=false                                                     | ....
            power.batteries.B={bus: 1, maxMw: 30, capacityMwh: 80, initialMwh: 0} | ....
            """)
    void theStateBeforeTheDayOutagesAndBatteriesCount(String sets, String hours) {
        assertThat(hours(plan(hourlyLoads(80, 80, 80, 120).read(sets.split(";", -1))), 1))
                .isEqualTo(hours);
    }

    /** From 50 MW it takes 80 minutes to reach its minimum. */
    @Test
    void aUnitRampsDownBeforeItStops() {
        Plan plan = plan(hourlyLoads(80, 80, 80)
                .read("initial.hoursOn.Peak=9", "initial.mw.Peak=50", "power.units.Peak.rampMwPerHour=30"));
        assertThat(hours(plan, 1)).isEqualTo("##.");
    }

    @Test
    void aUnitRunsForTheRampRequirementAlone() {
        Plan plan = plan(hourlyLoads(80, 99, 80).read("frp.percentOfPeakPerHour=120"));
        assertThat(hours(plan, 1)).isEqualTo(".#.");
        assertThat(plan.summary().energy().frpShortfallMwh()).isZero();
    }

    @Test
    void aUnitRunsBehindAFullLine() {
        Plan plan = plan(hourlyLoads(50, 90, 50)
                .read("power.units.Base.bus=2", "power.lines.L={from: 2, to: 1, reactance: 0.1, limitMw: 70}"));
        assertThat(hours(plan, 1)).isEqualTo(".#.");
        assertThat(plan.summary().totalCostUsd()).isCloseTo(20 * 170 + 50 * 20 + 500 + 100, within(0.01));
    }

    @Test
    void aPeakOfFiveMinutesThatTheHoursMeanHidesIsServed() {
        Plan plan = plan(hourlyLoads(80, 80, 80)
                .file(
                        "load.csv",
                        "time,load\n2024-01-01T00:00,60\n2024-01-01T01:20,130\n2024-01-01T01:25,60\n2024-01-01T03:00,60\n")
                .read());
        assertThat(hours(plan, 1)).isEqualTo(".#.");
        assertThat(plan.summary().energy().shedMwh()).isZero();
    }

    @Test
    void soIsAStepThatIsTooSteepForTheUnitsThatRun() {
        Plan plan = plan(hourlyLoads(50, 80, 80).read("power.units.Base.rampMwPerHour=120"));
        assertThat(hours(plan, 1)).isEqualTo(".#.");
        assertThat(plan.summary().energy().shedMwh()).isZero();
    }

    /** Base cannot follow Peak's steps, so the schedule has trajectories that the search must allow for. */
    @Test
    void aTighterRuleNeverMakesTheDayCheaper() {
        String[] slow = {
            "forecast.hold=false",
            "power.units.Base={minMw: 20, rampMwPerHour: 60}",
            "power.units.Peak={minMw: 30, maxMw: 60, cost: {constant: 0, linear: 40}, commit: {startCost: 300, minDownHours: 2}}",
            "power.units.Slow={bus: 1, minMw: 30, maxMw: 60, rampMwPerHour: 30, cost: {linear: 40}, commit: {startCost: 300, minDownHours: 2}}",
            "initial={hoursOn: {Peak: 3, Slow: 3}, mw: {Slow: 45}}",
            "power.units.Slow.commit.minUpHours=9"
        };
        CaseFolder day = hourlyLoads(85, 170, 130, 130);
        double freeUsd =
                plan(day.read(Arrays.copyOf(slow, slow.length - 1))).summary().totalCostUsd();
        assertThat(freeUsd).isLessThan(plan(day.read(slow)).summary().totalCostUsd() + 0.01);
    }

    @Test
    void anOutageOfTenMinutesKeepsAUnitOffForItsMinimumInPlanAndReplayAlike() {
        Case day = hourlyLoads(130, 130, 130)
                .file(
                        "out.csv",
                        "time,Peak.on\n2024-01-01T00:00,1\n2024-01-01T01:00,0\n2024-01-01T01:10,1\n2024-01-01T03:00,1\n")
                .read("actual=out.csv");
        assertThat(Linepack.replay(day, plan(day)).totals().shedMwh()).isCloseTo(30, within(1e-6));
        assertThat(plan(day.withHindsight()).summary().energy().shedMwh()).isCloseTo(30, within(1e-6));
    }

    @Test
    void anOutageWithinAnHourCutsARunShort() {
        Plan plan = plan(hourlyLoads(130, 130)
                .file(
                        "load.csv",
                        "time,load,Peak.on\n2024-01-01T00:00,130,1\n2024-01-01T01:20,90,0\n2024-01-01T02:00,90,0\n")
                .read("power.units.Peak.commit.minUpHours=8"));
        assertThat(plan.schedule().commitment().orElseThrow().on().column(1).sum())
                .isEqualTo(16);
        assertThat(plan.summary().energy().shedMwh()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initial.hoursOn.Peak=1;power.units.Peak.commit.minUpHours=4 | unit Peak would have to be off too soon after its start, against its minUpHours
            power.units.Base.minMw=30 | unit Base has no commit key, so its minMw
            """)
    void anInfeasibleCommitmentNamesTheUnitAndTheRule(String sets, String cause) {
        Case day = hourlyLoads(80, 5, 80).read(sets.split(";", -1));
        assertThatThrownBy(() -> plan(day))
                .isInstanceOf(PlanningException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theCommandWritesTheHoursAndASavedPlanKeepsThem() {
        Case day = hourlyLoads(80, 130, 80).read();
        CliRun.of("commit", folder, "--out", folder.resolve("alone")).exits(0);
        CliRun.of("plan", folder, "--out", folder.resolve("plan")).exits(0);
        Results alone = new Results(folder.resolve("alone"));
        assertThat(alone.column("commitment.csv", "on")).containsExactly(0, 1, 0);
        assertThat(alone.column("commitment.csv", "startCostUsd")).containsExactly(0, 100, 0);
        assertThat(alone.number("commitment", "costUsd")).isCloseTo(20 * 260 + 50 * 30 + 600, within(0.01));
        assertThat(alone.number("commitment", "starts")).isEqualTo(1);
        assertThat(folder.resolve("plan/commitment.csv"))
                .hasSameTextualContentAs(folder.resolve("alone/commitment.csv"));
        assertThat(Linepack.readPlan(folder.resolve("plan"), day, warning -> {}).schedule())
                .isEqualTo(plan(day).schedule());
        assertThat(CliRun.of("commit", folder, "--set", "power.units.Peak.commit=null", "--set", "initial=null")
                        .exits(2)
                        .err())
                .contains("no unit has a commit key");
    }
}

package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.dayahead.deliverability.GridDeployment;
import org.linepack.model.Case;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestFiles;

/** The paper's six-bus cases. The expected values are an independent prototype's, which used another solver. */
class SixBusTest {
    private static final Path SIX_BUS = TestFiles.project("examples/six-bus");

    @TempDir
    static Path folder;

    private static Results day;
    private static CliRun run;

    @BeforeAll
    static void runThroughKafka() {
        day = new Results(folder.resolve("run"));
        run = CliRun.of("run", SIX_BUS, "--out", day.folder()).exits(0);
    }

    @Test
    void thePlanIsCertifiedAtTheExpectedCost() {
        assertThat(day.summary("plan").path("method").asText()).isEqualTo("iv-admm");
        assertThat(day.summary("plan").path("certified").asBoolean()).isTrue();
        assertThat(day.number("plan", "totalCostUsd")).isCloseTo(295_629, withinPercentage(0.1));
        assertThat(day.rows("admm.csv")).hasSize((int) day.number("plan", "iterations"));
    }

    @Test
    void theEveningShedsForLackOfFuel() {
        assertThat(day.number("replay", "shedPercent")).isCloseTo(1.86, within(0.15));
        assertThat(day.number("replay", "shedForFuelMwh")).isCloseTo(day.number("replay", "shedMwh"), within(0.01));
        List<String> atTheLimit = day.rows("pressures.csv", "junction", "a").stream()
                .filter(row -> row.number("bar") < 30.001)
                .map(Row::clock)
                .toList();
        assertThat(atTheLimit).startsWith("17:45").endsWith("20:25");
        assertThat(run.out())
                .contains(
                        "is certified",
                        "G1 ran short of fuel from 17:45",
                        "30.0 bar at junction a",
                        "all for lack of fuel",
                        day.folder().toString());
        day.assertBalanced();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            schedule.csv       : 2 : time,unit,mw,frpUpMw,frpDownMw
            plan-pressures.csv : 6 : time,junction,bar
            pressures.csv      : 6 : time,junction,bar
            frp.csv            : 2 : time,direction,requiredMw,awardedMw,shortfallMw,priceUsdPerMwh
            prices.csv         : 6 : time,bus,usdPerMwh
            dispatch.csv       : 2 : time,unit,mw,frpDeployedMw,fuelRequestedKgPerS,fuelDeliveredKgPerS
            lines.csv          : 7 : time,line,mw,limitMw
            gas.csv            : 1 : time,linepackKg,suppliedKgPerS,heatKgPerS,heatCutKgPerS,fuelKgPerS
            balance.csv        : 1 : time,demandMw,thermalMw,renewableMw,shedMw,shedForFuelMw,curtailedMw,batteryMw
            replay-prices.csv  : 6 : time,bus,usdPerMwh
            """)
    void eachTableHasItsColumnsAndEveryInterval(String file, int rowsEach, String header) throws IOException {
        List<String> lines = Files.readAllLines(day.folder().resolve(file));

        assertThat(lines).hasSize(1 + 288 * rowsEach).startsWith(header);
        assertThat(lines.get(1)).startsWith("2024-04-10T00:00:00-07:00,");
    }

    @Test
    void itsOwnScheduleGivenBackIsShortAtDusk() {
        Results given = new Results(folder.resolve("given"));
        CliRun.of(
                        "deliverability",
                        SIX_BUS,
                        "--schedule",
                        day.folder().resolve("schedule.csv"),
                        "--out",
                        given.folder())
                .exits(0);

        List<Row> lacking = given.rows("deliverability.csv").stream()
                .filter(row -> !row.text("cause").isEmpty())
                .toList();
        assertThat(given.number("deliverability", "intervalsShort")).isCloseTo(19, within(3.0));
        assertThat(lacking.stream()
                        .min(Comparator.comparingDouble(row -> row.number("deliverableMw") / row.number("awardMw")))
                        .map(row -> row.text("cause")))
                .contains("pipe capacity");
        assertThat(lacking.stream().map(row -> row.text("cause"))).endsWith("set point", "set point", "set point");
        assertThat(given.folder().resolve("schedule.csv"))
                .hasSameTextualContentAs(day.folder().resolve("schedule.csv"));
        assertThat(given.summary("plan").path("notes").findValuesAsText("kind")).containsExactly("farms-assumed");
    }

    @Test
    void widerPipesShedNothing() {
        Results wider = new Results(folder.resolve("wider"));
        CliRun said = CliRun.of(
                        "run",
                        SIX_BUS,
                        "--set",
                        "gas.diameterScale=1.2",
                        "--kafka",
                        "none",
                        "--out",
                        wider.folder(),
                        "--require-shed-below",
                        0,
                        "--require-deliverable",
                        99)
                .exits(0);

        assertThat(wider.number("replay", "shedMwh")).isCloseTo(0, within(1e-6));
        assertThat(wider.number("replay", "minPressureBar")).isCloseTo(34.3, within(0.15));
        assertThat(said.out()).contains("No fuel ran short", "No load was shed.");
    }

    @Test
    void aDayThatGoesAsForecastReplaysItsPlan() {
        Results calm = replay(day, "calm", "actual=forecast.csv");

        assertThat(calm.number("replay", "shedMwh")).isCloseTo(0, within(1e-6));
        assertThat(calm.column("pressures.csv", "bar"))
                .containsExactly(day.column("plan-pressures.csv", "bar"), within(0.002));
        assertThat(calm.column("dispatch.csv", "mw")).containsExactly(day.column("schedule.csv", "mw"), within(0.01));
    }

    @Test
    void holdingFlowsInsteadOfPressuresShedsMore() {
        assertThat(replay(day, "flow", "replay.gasControl=flow").number("replay", "shedMwh"))
                .isCloseTo(147.6, within(5.0));
    }

    @Test
    void deployingThePlainPlansAwardsAtDuskCutsFuel() throws IOException {
        Results deployed = replay(day, "plain-deployed", "actual=" + windLessTheAwards(day));

        assertThat(deployed.number("replay", "shedMwh")).isCloseTo(3, within(1.0));
    }

    @Test
    void theDeliverablePlanCostsLessThanTheWholeDaysEnvelopeAndDeployingItsAwardsCutsNone() throws IOException {
        Results plan = new Results(folder.resolve("deliverable"));
        CliRun.of("deliverability", SIX_BUS, "--set", "frp.deliverable=true", "--out", plan.folder())
                .exits(0);

        Results deployed = replay(plan, "deliverable-deployed", "actual=" + windLessTheAwards(plan));

        assertThat(plan.number("deliverability", "worstPercent")).isEqualTo(100);
        assertThat(plan.number("plan", "totalCostUsd")).isLessThanOrEqualTo(296_720);
        assertThat(plan.number("plan", "frpShortfallMwh")).isLessThanOrEqualTo(3.8);
        assertThat(deployed.number("replay", "fuelDeliveredKg")).isGreaterThan(plan.number("plan", "fuelKg"));
        assertThat(deployed.number("replay", "fuelDeliveredKg"))
                .isCloseTo(deployed.number("replay", "fuelRequestedKg"), within(0.01));
        // A sliver of shed in one interval can free a whole hour's awards, so the plan may have some of its own.
        assertThat(plan.number("plan", "shedMwh")).isLessThan(0.1);
        assertThat(deployed.number("replay", "shedMwh")).isLessThan(plan.number("plan", "shedMwh") + 1e-3);
    }

    /** A series file in which the wind falls, for the hour from 18:15, by the power that the test of awards deploys. */
    private static Path windLessTheAwards(Results planned) throws IOException {
        Case sixBus = Linepack.read(SIX_BUS, List.of(), warning -> {});
        Schedule schedule =
                Linepack.readPlan(planned.folder(), sixBus, warning -> {}).schedule();
        GridDeployment deployment = new GridDeployment(sixBus);
        int start = 18 * 12 + 3;
        StringBuilder csv = new StringBuilder("time,W1\n");
        for (int t = 0; t < 288; t++) {
            double lessMw = t >= start && t < start + 12
                    ? deployment.addedMw(schedule, Direction.UP, start, t).sum()
                    : 0;
            csv.append(sixBus.horizon().iso(t))
                    .append(',')
                    .append(sixBus.forecastAt(t).availableMw(0) - lessMw)
                    .append('\n');
        }
        return Files.writeString(Files.createTempFile(folder, "wind", ".csv"), csv);
    }

    private static Results replay(Results planned, String name, String setting) {
        CliRun.of(
                        "replay",
                        SIX_BUS,
                        "--plan",
                        planned.folder(),
                        "--set",
                        setting,
                        "--kafka",
                        "none",
                        "--out",
                        folder.resolve(name))
                .exits(0);
        return new Results(folder.resolve(name));
    }
}

package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestFiles;

/** Held pressures, compressors, meshes and the end of the day, on inputs that have a plan which is easy to miss. */
class PipelineFaultsTest {
    private static final Path SIX_BUS = TestFiles.project("examples/six-bus");
    private static final Path FAULTS = TestFiles.project("app/src/test/resources/faults");
    private static final Path TWO_SUPPLIERS = FAULTS.resolve("held-pressure-two-suppliers");
    private static final Path OPPOSED = FAULTS.resolve("opposed-compressors");
    private static final double AGREED_BAR = 0.01;

    @TempDir
    Path folder;

    private int commands;

    /** A word with an equals sign is an override. */
    private Results linepack(String command, Path day, String... words) {
        Results results = new Results(folder.resolve("out" + commands++));
        Stream<String> options =
                Stream.of(words).flatMap(word -> word.contains("=") ? Stream.of("--set", word) : Stream.of(word));
        CliRun.of(Stream.concat(Stream.of(command, day, "--out", results.folder()), options)
                        .toArray())
                .exits(0);
        return results;
    }

    private Results plan(Path day, String... words) {
        Results plan = linepack("plan", day, words);
        assertThat(plan.summary("plan").required("certified").asBoolean()).isTrue();
        assertThat(plan.summary("plan").required("converged").asBoolean())
                .as("agreement, with the notes %s", plan.summary("plan").path("notes"))
                .isTrue();
        return plan;
    }

    /** Plans a day whose controls are all set, which must give the pressures that stepping it gives. */
    private Results planAsStepped(Path day, String... words) {
        Results plan = plan(day, words);
        assertThat(plan.column("plan-pressures.csv", "bar"))
                .containsExactly(linepack("gas", day, words).column("pressures.csv", "bar"), within(AGREED_BAR));
        return plan;
    }

    private static double[] series(Results results, String file, String kind, String id, String column) {
        return results.rows(file, kind, id).stream()
                .mapToDouble(row -> row.number(column))
                .toArray();
    }

    private static double[] bar(Results plan, String junction) {
        return series(plan, "plan-pressures.csv", "junction", junction, "bar");
    }

    private static double[] suppliedKgPerS(Results plan, String supplier) {
        return series(plan, "plan-suppliers.csv", "supplier", supplier, "kgPerS");
    }

    private static double[] compressor(Results plan, String id, String column) {
        return series(plan, "plan-compressors.csv", "compressor", id, column);
    }

    private static void assertAll(double[] values, double expected, double tolerance) {
        assertThat(Arrays.stream(values).boxed())
                .isNotEmpty()
                .allSatisfy(value -> assertThat(value).isCloseTo(expected, within(tolerance)));
    }

    @Test
    void risingDemandLowersThePressureBehindAHeldOne() {
        double[] bar = bar(planAsStepped(FAULTS.resolve("held-pressure-rising-demand")), "b");

        assertThat(bar[0]).isCloseTo(59.15, within(AGREED_BAR));
        assertThat(bar[11]).isCloseTo(58.16, within(AGREED_BAR));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iv-admm", "central"})
    void noUnitIsDroppedToRefillThePipe(String method) {
        Results plan = plan(FAULTS.resolve("held-pressure-unit-dropped"), "--method", method);
        double[] loadMw =
                IntStream.range(0, 48).mapToDouble(t -> 100 + 200.0 * t / 47).toArray();

        assertThat(series(plan, "schedule.csv", "unit", "GT", "mw")).containsExactly(loadMw, within(0.1));
        assertThat(plan.number("plan", "totalCostUsd")).isCloseTo(89_600, withinPercentage(0.5));
    }

    @Test
    void sixBusHasAPlanWithBothSuppliersAtFortyBar() {
        Results plan = plan(SIX_BUS, "gas.suppliers.S1.pressureBar=40", "gas.suppliers.S2.pressureBar=40");

        assertAll(bar(plan, "d"), 40, AGREED_BAR);
        assertAll(bar(plan, "f"), 40, AGREED_BAR);
    }

    @Test
    void theSupplierWithTheLowerPressureIsShut() {
        Results plan = planAsStepped(TWO_SUPPLIERS);

        assertAll(suppliedKgPerS(plan, "T"), 0, 1e-3);
        assertAll(bar(plan, "b"), 59.15, AGREED_BAR);
        assertAll(bar(plan, "c"), 59.15, AGREED_BAR);
    }

    @Test
    void itOpensWhenTheOtherIsAtItsLimit() {
        Results plan = planAsStepped(TWO_SUPPLIERS, "gas.suppliers.S.maxKgPerS=5");

        assertAll(suppliedKgPerS(plan, "S"), 5, 1e-3);
        assertAll(suppliedKgPerS(plan, "T"), 15, 1e-3);
        assertAll(bar(plan, "b"), 57.50, AGREED_BAR);
    }

    @ParameterizedTest
    @CsvSource({"65, 59.15", "50, 50"})
    void aRegulatorHoldsItsPressureOrStandsOpen(int setBar, double outletBar) throws IOException {
        Path day = Files.createDirectory(folder.resolve("regulated"));
        Files.writeString(
                day.resolve("case.yaml"),
                Files.readString(TWO_SUPPLIERS.resolve("case.yaml"))
                        .replace("D: {junction: b", "D: {junction: town")
                        .replace(
                                "  pipes:",
                                "    town: {minBar: 30, maxBar: 70}\n  regulators:\n    R: {from: b, to: town, pressureBar: "
                                        + setBar + "}\n  pipes:"));
        Results plan = planAsStepped(day);

        assertAll(bar(plan, "b"), 59.15, AGREED_BAR);
        assertAll(bar(plan, "town"), outletBar, AGREED_BAR);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCompressorThatFacesTheOtherWayIsNoBypass(boolean westOn) {
        String west = "gas.compressors.West.on=" + westOn;
        Results free = plan(OPPOSED, west);

        assertThat(Arrays.stream(bar(free, "d")).min().orElseThrow()).isGreaterThan(60 - AGREED_BAR);
        assertAll(compressor(free, "West", "kgPerS"), 0, 1e-3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFixedRatioGivesTheSamePressureInPlanAndStepper(boolean westOn) {
        String[] overrides = {
            "gas.compressors.West.on=" + westOn, "gas.compressors.East.ratio=1.2", "gas.suppliers.S.pressureBar=60"
        };

        assertAll(bar(plan(OPPOSED, overrides), "d"), 64.74, AGREED_BAR);
        assertAll(
                series(linepack("gas", OPPOSED, overrides), "pressures.csv", "junction", "d", "bar"),
                64.74,
                AGREED_BAR);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFreeSupplierFeedsThatRatioAtItsHighestPressure(boolean westOn) {
        Results plan = planAsStepped(OPPOSED, "gas.compressors.West.on=" + westOn, "gas.compressors.East.ratio=1.2");

        assertAll(bar(plan, "d"), 64.74, AGREED_BAR);
    }

    @Test
    void ofParallelCompressorsTheHigherRatioCarriesTheGas() {
        Results plan = planAsStepped(
                OPPOSED,
                "gas.suppliers.S.pressureBar=60",
                "gas.compressors.East.ratio=1.2",
                "gas.compressors.West.from=b",
                "gas.compressors.West.to=c",
                "gas.compressors.West.on=true",
                "gas.compressors.West.ratio=1.1");

        assertAll(bar(plan, "d"), 64.74, AGREED_BAR);
        assertAll(compressor(plan, "East", "kgPerS"), 40, 1e-3);
        assertAll(compressor(plan, "West", "kgPerS"), 0, 1e-3);
    }

    @Test
    void meshElevenIsCertifiedAtItsCost() {
        assertThat(plan(FAULTS.resolve("mesh-11")).number("plan", "totalCostUsd"))
                .isCloseTo(299_366, withinPercentage(0.2));
    }

    @Test
    void meshTwelveIsCertifiedAtTheCentralCost() {
        Path mesh = FAULTS.resolve("mesh-12");
        double centralUsd = Linepack.plan(Linepack.read(mesh, List.of(), warning -> {}), Method.CENTRAL)
                .summary()
                .totalCostUsd();
        assertThat(plan(mesh).number("plan", "totalCostUsd")).isCloseTo(centralUsd, withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {40_000, 4_000, 100})
    void theCheaperUnitRunsFullOnASystemOfAnySize(double loadMw) {
        double scale = loadMw / 40_000;
        Results plan = plan(
                FAULTS.resolve("early-stop"),
                "power.loads.2=" + loadMw,
                "power.units.GAS.maxMw=" + 1_000 * scale,
                "power.units.REST.maxMw=" + 50_000 * scale,
                "gas.demands.H.kgPerS=" + 100 * scale);

        assertAll(series(plan, "schedule.csv", "unit", "GAS", "mw"), 1_000 * scale, scale);
        assertThat(plan.number("plan", "totalCostUsd")).isCloseTo(1_670_000 * scale, withinPercentage(0.01));
    }

    @Test
    void aDayOfSubstepsThatGoesAsPlannedHasNoCut() {
        Results day = linepack("run", SIX_BUS, "--kafka", "none", "--hindsight", "gas.substeps=6");

        assertThat(day.column("dispatch.csv", "mw")).containsExactly(day.column("schedule.csv", "mw"), within(1e-3));
        assertThat(day.number("replay", "fuelDeliveredKg"))
                .isCloseTo(day.number("replay", "fuelRequestedKg"), within(0.01));
        assertAll(day.column("gas.csv", "heatCutKgPerS"), 0, 0);
    }

    @Test
    void linepackThatIsDrawnDownIsReportedAndPaidFor() {
        String[] overrides = {
            "start=2024-04-10T15:00", "intervals=84", "gas.suppliers.S1.maxKgPerS=6.5", "gas.suppliers.S2.maxKgPerS=7.5"
        };
        Results plan = plan(SIX_BUS, overrides);
        Case day = CaseReader.read(SIX_BUS, List.of(overrides)).value();
        Plan grid = Planner.planPower(day, Method.IV_ADMM, new GasPlanner(day), PlanListener.SILENT);
        double heatKg = 300
                * IntStream.range(0, 84)
                        .mapToDouble(t -> day.forecastAt(t).demandKgPerS(0)
                                + day.forecastAt(t).demandKgPerS(1))
                        .sum();
        double fuelKg = plan.number("plan", "fuelKg");
        double boughtKg =
                300 * Arrays.stream(plan.column("plan-suppliers.csv", "kgPerS")).sum();

        assertThat(plan.summary("plan").required("notes"))
                .filteredOn(note -> note.path("kind").asText().equals("linepack-drawn-down"))
                .map(note -> note.required("size"))
                .map(JsonNode::asDouble)
                .singleElement()
                .satisfies(kg -> assertThat(kg).isCloseTo(heatKg + fuelKg - boughtKg, within(1.0)));
        // All gas costs $0.20/kg, and the grid's half of the cost holds the fuel at that price.
        assertThat(plan.number("plan", "totalCostUsd") - grid.summary().totalCostUsd() + 0.2 * fuelKg)
                .isCloseTo(0.2 * (heatKg + fuelKg), within(1.0));
    }

    /** After the outage the cheap supplier is shut behind the dear one's pressure, and each solve opens it for one more interval. */
    @Test
    @Tag("large")
    void theCentralPlanGoesBackToTheCheapSupplierAfterItsOutage() {
        Path day = FAULTS.resolve("supplier-outage");

        assertThat(plan(day, "--method", "central").number("plan", "totalCostUsd"))
                .isCloseTo(plan(day).number("plan", "totalCostUsd"), withinPercentage(0.05));
    }
}

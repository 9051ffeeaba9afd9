package org.linepack.app.commitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.linepack.app.commitment.CaseCommitTest.hours;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.api.Linepack;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.kafka.transport.OperatorPlanner;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.schemas.Replay;

/** The commitment learns from the pipeline. */
class FuelCommitTest {
    /** A thin pipe fuels about 75 MW of Gas. Near is cheaper than Far, but is on that pipe too; Far has a wide one. */
    private static final String THIN_PIPE = """
            start: 2024-01-01T00:00
            intervals: 48
            forecast: {file: load.csv, hold: true}
            power:
              shedCost: 1000
              loads: {1: 100}
              units:
                Gas: {bus: 1, maxMw: 150, cost: {linear: 40}, junction: thin, fuelKgPerMwh: 180}
                Near: {bus: 1, minMw: 10, maxMw: 60, cost: {constant: 200, linear: 60}, junction: thin, fuelKgPerMwh: 220,
                       commit: {startCost: 100}}
                Far: {bus: 1, minMw: 10, maxMw: 60, cost: {constant: 400, linear: 90}, junction: wide, fuelKgPerMwh: 220,
                      commit: {startCost: 300, startFuelKg: 900, startMinutes: 15}}
            initial: {hoursOn: {Near: -10, Far: -10}}
            gas:
              soundSpeed: 350
              segmentKm: 5
              contractPrice: 0.2
              junctions: {source: {minBar: 30, maxBar: 50}, thin: {minBar: 30, maxBar: 50}, wide: {minBar: 30, maxBar: 55}}
              pipes:
                A: {from: source, to: thin, lengthKm: 5, diameterM: 0.097, friction: 0.01}
                B: {from: source, to: wide, lengthKm: 5, diameterM: 0.4, friction: 0.01}
              suppliers: {S: {junction: source, pressureBar: 50, price: 0.2}}
            """;

    @TempDir
    Path folder;

    private Case thinPipe(String... sets) {
        return new CaseFolder(folder)
                .yaml(THIN_PIPE)
                .file(
                        "load.csv",
                        "time,load\n2024-01-01T00:00,50\n2024-01-01T01:00,110\n2024-01-01T03:00,50\n2024-01-01T04:00,50\n")
                .read(sets);
    }

    @Test
    void itStartsTheUnitThatHasGasAndTakesItsStartFuel() {
        Case day = thinPipe();
        Plan plan = Linepack.plan(day, Method.IV_ADMM);
        assertThat(plan.summary().certified()).isTrue();
        assertThat(List.of(hours(plan, 1), hours(plan, 2))).containsExactly("....", ".##.");
        assertThat(plan.summary().energy().shedMwh()).isZero();
        assertThat(plan.summary().notes())
                .filteredOn(note -> note.kind().equals("started-for-fuel"))
                .extracting(PlanNote::element, PlanNote::firstInterval, PlanNote::lastInterval)
                .containsExactly(tuple("Far", 12, 35));
        assertThat(Values.of(12, t -> plan.gas().fuelKgPerS().get(t, 2)).toArray())
                .containsExactly(new double[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1}, within(1e-9));
    }

    /** Gas gives 80 MW of the peak's 110, and the thin pipe fuels less than half of Near's minimum. */
    private Case nearAlone(String... sets) {
        return thinPipe(Stream.concat(
                        Stream.of(
                                "power.units.Far=null",
                                "initial.hoursOn.Far=null",
                                "power.units.Gas={junction: wide, maxMw: 80}",
                                "power.units.Near.minMw=30",
                                "gas.pipes.A.diameterM=0.05"),
                        Stream.of(sets))
                .toArray(String[]::new));
    }

    @Test
    void aUnitThatCannotHaveItsMinimumStaysOffAndTheShedIsForFuel() {
        Case day = nearAlone();
        Plan plan = Linepack.plan(day, Method.IV_ADMM);
        Replay.Totals replayed = Linepack.replay(day, plan).totals();
        assertThat(hours(plan, 1)).isEqualTo("....");
        assertThat(replayed.shedMwh()).isCloseTo(60, within(1e-3));
        assertThat(replayed.shedForFuelMwh()).isCloseTo(60, within(1e-3));
    }

    @Test
    void theReplayStartsThatUnitOnItsTank() {
        Case day = nearAlone("power.units.Near.backupFuel={tankMwh: 200, extraCostPerMwh: 100}");
        assertThat(Linepack.replay(day, Linepack.plan(day, Method.IV_ADMM))
                        .totals()
                        .shedMwh())
                .isCloseTo(0, within(1e-3));
    }

    /** Idle units that are too dear to start make the case large. */
    private Case withManyUnits(String... sets) {
        Stream<String> idle = IntStream.range(0, 15)
                .mapToObj(u -> "power.units.Idle" + u + "={bus: 1, maxMw: 1, cost: {constant: 1e4}, commit: {}}");
        return thinPipe(Stream.concat(idle, Stream.of(sets)).toArray(String[]::new));
    }

    @Test
    void aLargeCaseStopsNegotiatingWithinItsGapButStillLearnsOfALimit() {
        Plan wide = Linepack.plan(withManyUnits("gas.pipes.A.diameterM=0.4"), Method.IV_ADMM);
        assertThat(wide.summary().iterations())
                .isLessThan(Linepack.plan(thinPipe("gas.pipes.A.diameterM=0.4"), Method.IV_ADMM)
                        .summary()
                        .iterations());
        assertThat(wide.summary().totalCostUsd()).isCloseTo(40 * 320, withinPercentage(0.1));

        Plan thin = Linepack.plan(withManyUnits(), Method.IV_ADMM);
        assertThat(hours(thin, 1) + hours(thin, 2)).isEqualTo(".....##.");
        assertThat(thin.summary().energy().shedMwh()).isZero();
    }

    @Test
    void withAWidePipeNothingStarts() {
        Plan plan = Linepack.plan(thinPipe("gas.pipes.A.diameterM=0.4"), Method.IV_ADMM);
        assertThat(hours(plan, 1) + hours(plan, 2)).isEqualTo("........");
        assertThat(plan.summary().totalCostUsd()).isCloseTo(40 * 320, within(1.0));
    }

    /** The grid's planner has a case with no pipeline, and sees only {@link GasSide}'s turns. */
    @Test
    void twoOperatorsAndACentralSolveChooseTheSame() {
        Case day = thinPipe();
        GasPlanner pipeline = new GasPlanner(OperatorPlanner.pipelineOf(day));
        Plan grid = Planner.planPower(OperatorPlanner.gridOf(day), Method.IV_ADMM, pipeline, PlanListener.SILENT);
        Plan central = Linepack.plan(day, Method.CENTRAL);
        assertThat(hours(grid, 1) + hours(grid, 2))
                .isEqualTo(".....##.")
                .isEqualTo(hours(central, 1) + hours(central, 2));
        assertThat(grid.summary().totalCostUsd() + pipeline.plan(true).summary().totalCostUsd())
                .isCloseTo(central.summary().totalCostUsd(), withinPercentage(0.2));
    }

    /** Gas at $0.70 costs Gas $90 more for each MWh than its own cost holds. */
    @Test
    void dearGasStartsAUnitThatBurnsNone() {
        Case day = thinPipe(
                "gas.pipes.A.diameterM=0.4",
                "gas.suppliers.S.price=0.7",
                "power.units.Oil={bus: 1, minMw: 10, maxMw: 50, cost: {constant: 400, linear: 90}, commit: {}}");
        Plan plan = Linepack.plan(day, Method.IV_ADMM);
        assertThat(hours(plan, 3)).isEqualTo("####");
        assertThat(plan.summary().totalCostUsd())
                .isCloseTo(ByHand.costUsd(day, 3, "####"), withinPercentage(0.3))
                .isLessThan(130 * 320);
    }

    @Test
    void aTimeLimitLeavesACertifiedPlanAndSaysWhatItGaveUp() {
        Plan plan = Linepack.plan(thinPipe(), Method.IV_ADMM, Duration.ofNanos(1));
        assertThat(plan.summary().certified()).isTrue();
        assertThat(plan.summary().notes()).extracting(PlanNote::kind).contains("time-limit", "commitment-unfinished");
    }

    /** Every run of two hours or more that begins from 16:00 to 18:00 and ends from 19:00 to 22:00, and none at all. */
    @Test
    @Tag("large")
    void sixBusWithHindsightStartsAPeakerForTheBestHours() {
        String peaker =
                "minMw: 15, maxMw: 60, cost: {constant: 900, linear: 120}, commit: {startCost: 3000, minUpHours: 2}";
        Case day = new CaseFolder(folder)
                .sixBus()
                .read("power.units.P1={bus: 4, rampMwPerHour: 240, " + peaker + "}", "initial.hoursOn.P1=-24")
                .withHindsight();
        List<String> runs = new ArrayList<>(List.of(".".repeat(24)));
        for (int first = 16; first <= 18; first++) {
            for (int end = Math.max(19, first + 2); end <= 22; end++) {
                runs.add(".".repeat(first) + "#".repeat(end - first) + ".".repeat(24 - end));
            }
        }
        Map<String, Double> byHandUsd = runs.parallelStream()
                .collect(Collectors.toMap(run -> run, run -> ByHand.costUsd(day, 2, run), (a, b) -> a, TreeMap::new));
        Plan plan = Linepack.plan(day, Method.IV_ADMM);
        double bestUsd =
                byHandUsd.values().stream().mapToDouble(usd -> usd).min().orElseThrow();
        System.out.printf(
                "%s $%.0f; by hand %s%n", hours(plan, 2), plan.summary().totalCostUsd(), byHandUsd);

        assertThat(plan.summary().certified()).isTrue();
        assertThat(plan.summary().notes()).extracting(PlanNote::kind).contains("started-for-fuel");
        assertThat(plan.summary().totalCostUsd()).isCloseTo(bestUsd, withinPercentage(0.3));
    }
}

package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.linepack.dayahead.Plans.weymouthKgPerS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.gas.GasGrid;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.Junction;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.testing.TestCase;

class PipelinePlanTest {
    /** 0.05 kg/s for each MW. */
    private static final double KG_PER_MWH = 180;

    /** A cheap gas unit at junction t and a dear one elsewhere, with more load than the pipe can fuel. */
    private static TestCase grid(int intervals) {
        return TestCase.intervals(intervals)
                .load("x", 900)
                .unit("Dear", "x", 1000, 80)
                .unit("Gas", "x", 1000, 40)
                .gasFired("t", KG_PER_MWH);
    }

    private static TestCase onePipe(int intervals) {
        return grid(intervals).supplier("S", "s", 500, 0.2).pipe("st", "s", "t", 40, 0.3);
    }

    private static double gasMw(Plan plan, int t) {
        return plan.schedule().unitMw().get(t, 1);
    }

    private static double mwFor(double kgPerS) {
        return kgPerS * 3600 / KG_PER_MWH;
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aUnitGetsWhatWeymouthAllows(Method method) {
        Plan plan = Plans.of(onePipe(1).build(), method);

        assertThat(gasMw(plan, 0)).isCloseTo(mwFor(weymouthKgPerS(70, 30, 40, 0.3)), withinPercentage(0.1));
    }

    @Test
    void gasAtTheBottleneckIsWorthTheDearerUnitThatItReplaces() {
        Case day = onePipe(1).build();
        Table price = Plans.of(day, Method.CENTRAL).gas().priceUsdPerKg();
        List<String> ids = day.gas().junctions().stream().map(Junction::id).toList();

        assertThat(price.get(0, ids.indexOf("s"))).isCloseTo(0.2, within(1e-4));
        assertThat(price.get(0, ids.indexOf("t"))).isCloseTo(0.2 + (80 - 40) / KG_PER_MWH, within(1e-4));
    }

    @Test
    void theMarginRaisesTheLowestPressure() {
        Plan plan = Plans.of(onePipe(1).marginBar(5));

        assertThat(plan.gas().junctionBar().min()).isGreaterThanOrEqualTo(35);
        assertThat(gasMw(plan, 0)).isCloseTo(mwFor(weymouthKgPerS(70, 35, 40, 0.3)), withinPercentage(0.1));
    }

    @Test
    void aUnitsOwnInletPressureLimitsIt() {
        Plan plan =
                Plans.of(grid(1).minInletBar(50).supplier("S", "s", 500, 0.2).pipe("st", "s", "t", 40, 0.3));

        assertThat(gasMw(plan, 0)).isCloseTo(mwFor(weymouthKgPerS(70, 50, 40, 0.3)), withinPercentage(0.1));
    }

    @Test
    void aUnitWhoseInletPressureIsOutOfReachStaysIdle() {
        Plan plan = Plans.of(grid(3).minInletBar(65)
                .supplier("S", "s", 500, 0.2)
                .pipe("st", "s", "t", 40, 0.3)
                .demand("H", "t", 15));

        assertThat(plan.schedule().unitMw().column(1).max()).isZero();
    }

    @Test
    void aCompressorRunsAtItsHighestRatioWhenThatPays() {
        Plan plan = Plans.of(grid(1).supplier("S", "s", 500, 0.2)
                .pressureBar(40)
                .compressor("C", "s", "d", 1.5)
                .pipe("dt", "d", "t", 40, 0.3));

        assertThat(gasMw(plan, 0)).isCloseTo(mwFor(weymouthKgPerS(60, 30, 40, 0.3)), withinPercentage(0.1));
    }

    @Test
    void aPipeDrawnAgainstItsFlowCarriesTheSame() {
        Plan plan = Plans.of(grid(1).supplier("S", "s", 500, 0.2).pipe("ts", "t", "s", 40, 0.3));

        assertThat(gasMw(plan, 0)).isCloseTo(mwFor(weymouthKgPerS(70, 30, 40, 0.3)), withinPercentage(0.1));
    }

    @Test
    void aCurvedFuelCurveGetsTheSameGas() {
        FuelCurve fuel = new FuelCurve(4000, 150, 0.05);
        Plan plan = Plans.of(grid(1).fuel(fuel).supplier("S", "s", 500, 0.2).pipe("st", "s", "t", 40, 0.3));

        assertThat(gasMw(plan, 0)).isCloseTo(fuel.mwFor(weymouthKgPerS(70, 30, 40, 0.3)), withinPercentage(0.1));
    }

    @Test
    void flowReversesWhenDemandMovesToTheOtherEnd() {
        Plan plan = Plans.of(TestCase.intervals(48)
                .supplier("West", "w", 12, 0.2)
                .supplier("East", "e", 12, 0.2)
                .pipe("we", "w", "e", 20, 0.2)
                .demand("HW", "w", 0)
                .demand("HE", "e", 0)
                .forecast("HW", t -> t < 20 ? 18 : 2)
                .forecast("HE", t -> t < 20 ? 2 : 18));
        Table bar = plan.gas().junctionBar();

        assertThat(bar.get(10, 1) - bar.get(10, 0)).isGreaterThan(1);
        assertThat(bar.get(47, 0) - bar.get(47, 1)).isGreaterThan(1);
    }

    @Test
    void regulatorsValvesResistorsAndHillsAreCertified() {
        Plan plan = Plans.of(grid(24).junction("s", 30, 70, 0)
                .junction("hill", 30, 70, 900)
                .junction("low", 20, 45, 900)
                .junction("t", 20, 45, 100)
                .supplier("S", "s", 500, 0.2)
                .resistor("meter", "s", "m", 0.5)
                .pipe("up", "m", "hill", 30, 0.35)
                .regulator("R", "hill", "low")
                .valve("bypass", "hill", "low", false)
                .pipe("down", "low", "f", 20, 0.3)
                .junction("f", 20, 45, 100)
                .resistor("filter", "f", "v", 20, 0.3)
                .junction("v", 20, 45, 100)
                .valve("V", "v", "t", true)
                .demand("H", "t", 0)
                .forecast("H", t -> 3 + t / 4.0));

        assertThat(gasMw(plan, 12)).isBetween(100.0, 800.0);
        assertThat(plan.summary().pipeline().orElseThrow().minPressureBar()).isCloseTo(20, within(0.01));
    }

    @Test
    void aDayStartsFromMeasuredPressuresAndBurnsWhatCanBeSustained() {
        Case day = onePipe(24).initialBar("s", 60).initialBar("t", 45).build();
        GasPlan plan = Plans.of(day, Method.IV_ADMM).gas();

        assertThat(List.of(
                        plan.initial().nodeBar().get(0),
                        plan.initial().nodeBar().get(1)))
                .containsExactlyInAnyOrder(60.0, 45.0);
        assertThat(plan.fuelKgPerS().sum() / 24).isCloseTo(weymouthKgPerS(70, 30, 40, 0.3), withinPercentage(0.1));
        assertThat(plan.linepackKg().get(23))
                .isCloseTo(GasGrid.of(day.gas()).linepackKg(plan.initial()), withinPercentage(0.1));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aUnitThatStartsAboveItsFuelIsCutAtOnceAndThenKeepsItsRamp(Method method) {
        Case day = grid(12).ramp(120)
                .supplier("S", "s", 500, 0.2)
                .pipe("st", "s", "t", 40, 0.3)
                .initialMw("Gas", 900)
                .initialBar("s", 70)
                .initialBar("t", 30)
                .build();
        // The price must climb past the value of lost load, which a fixed ρ does not reach in its iterations.
        Plan plan = method == Method.ADMM ? Planner.plan(day, method, PlanListener.SILENT) : Plans.of(day, method);

        assertThat(plan.summary().certified()).isTrue();
        assertThat(plan.summary().notes()).map(PlanNote::kind).contains("fuel-cut");
        assertThat(plan.schedule().initialMw().get(1)).isEqualTo(900);
        assertThat(gasMw(plan, 0)).isCloseTo(mwFor(weymouthKgPerS(70, 30, 40, 0.3)), withinPercentage(2));
        for (int t = 1; t < 12; t++) {
            assertThat(gasMw(plan, t)).isCloseTo(gasMw(plan, t - 1), within(10 + 1e-5));
        }
    }

    @Test
    void aDearUnitWithFuelDescendsNoFasterThanItsRamp() {
        Plan plan = Plans.of(onePipe(3)
                .unit("Peaker", "x", 100, 500)
                .gasFired("t", KG_PER_MWH)
                .ramp(120)
                .initialMw("Peaker", 100));

        Plans.assertValues(plan.schedule().unitMw().column(2), 90, 80, 70);
    }

    @Test
    void aFullPipeThatFirmDemandMustDrainPaysForAllTheGasThatItDelivers() {
        Plan plan = Plans.of(TestCase.intervals(24)
                .supplier("S", "s", 500, 0.2)
                .pipe("st", "s", "t", 40, 0.3)
                .demand("H", "t", 20)
                .initialBar("s", 70)
                .initialBar("t", 70));

        assertThat(plan.summary().notes()).map(PlanNote::kind).containsExactly("linepack-drawn-down");
        assertThat(plan.summary().totalCostUsd()).isCloseTo(20 * 7200 * 0.2, within(0.01));
    }

    @Test
    void aRegulatorThatIsSetTooLowIsNamedAndNotTheSupplierBehindIt() {
        TestCase day = TestCase.intervals(6)
                .supplier("S", "s")
                .pressureBar(60)
                .pipe("sm", "s", "m", 20, 0.5)
                .regulator("R", "m", "r")
                .pressureBar(31)
                .pipe("rt", "r", "t", 40, 0.3)
                .demand("H", "t", 10);

        assertThatThrownBy(() -> Plans.of(day))
                .hasMessageContaining("regulator R holds")
                .hasMessageNotContaining("supplier S");
    }

    @Test
    void anInletPressureThatHoldsOthersBackIsNoted() {
        Plan plan = Plans.of(
                onePipe(3).unit("Fussy", "x", 20, 30).gasFired("t", KG_PER_MWH).minInletBar(60));

        assertThat(plan.summary().notes())
                .anyMatch(note -> note.kind().equals("inlet-pressure-held")
                        && note.element().equals("Fussy"));
    }

    @Test
    void aUnitThatIsNotWorthItsNoLoadFuelGoesOut() {
        Plan plan = Plans.of(grid(12).supplier("S", "s", 10, 0.2)
                .pipe("st", "s", "t", 40, 0.3)
                .unit("Thirsty", "x", 100, 45)
                .gasFired("t", 250)
                .fuel(new FuelCurve(3600, 250, 0)));

        assertThat(plan.schedule().unitMw().column(2).max()).isLessThan(FuelCurve.IDLE_MW);
        assertThat(plan.schedule().unitMw().column(1).sum() / 12).isCloseTo(mwFor(10), withinPercentage(0.5));
        assertThat(plan.summary().notes()).map(PlanNote::kind).contains("linepack-kept");
    }

    @Test
    void heatThatCannotBeServedNamesItsJunction() {
        TestCase day = onePipe(6).demand("H", "t", 2 * weymouthKgPerS(70, 30, 40, 0.3));

        assertThatThrownBy(() -> Plans.of(day))
                .isInstanceOf(PlanningException.class)
                .hasMessageContaining("junction t at 00:");
    }

    @Test
    void aMinimumOutputThatCannotBeFuelledIsCutAndNoted() {
        Case day = grid(2).minMw(850)
                .supplier("S", "s", 500, 0.2)
                .pipe("st", "s", "t", 40, 0.3)
                .shedCost(10_000)
                .build();
        Plan plan = Planner.plan(day, Method.IV_ADMM, PlanListener.SILENT);

        assertThat(plan.summary().faults()).isEmpty();
        assertThat(plan.summary().certified()).isTrue();
        assertThat(plan.schedule().unitMw().column(1).max()).isLessThan(850);
        assertThat(plan.summary().notes())
                .filteredOn(note -> note.kind().equals("fuel-cut"))
                .isNotEmpty()
                .allSatisfy(note -> assertThat(note.element()).isEqualTo("Gas"));
    }

    @Test
    void aHeldPressureFarAboveAJunctionsLimitNamesItsSupplier() {
        Case day = TestCase.intervals(3)
                .junction("t", 30, 50)
                .supplier("S", "s")
                .pressureBar(68)
                .pipe("st", "s", "t", 40, 0.3)
                .demand("H", "t", 10)
                .build();

        assertThatThrownBy(() -> Planner.plan(day, Method.IV_ADMM, PlanListener.SILENT))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll(
                        "junction t at 00:00", "maxBar of 50.00", "supplier S holds a pressureBar of 68.00");
    }

    @Test
    void theTwoHalvesAddUpToThePlan() {
        Case day = onePipe(6).contractPrice(0.1).build();
        GasPlanner gas = new GasPlanner(day);
        Plan grid = Planner.planPower(day, Method.IV_ADMM, gas, PlanListener.SILENT);
        Plan whole = Plans.of(day, Method.IV_ADMM);

        assertThat(grid.schedule()).isEqualTo(whole.schedule());
        assertThat(grid.summary().totalCostUsd() + gas.plan(true).summary().totalCostUsd())
                .isEqualTo(whole.summary().totalCostUsd());
    }

    @Test
    void theToleranceFallsAsInAlgorithmOneUntilItJumpsToExact() {
        List<Double> tolerances = Plans.of(onePipe(6)).iterations().stream()
                .map(AdmmIteration::tolerance)
                .toList();
        int jump = tolerances.indexOf(1e-8);

        assertThat(jump).isGreaterThan(1);
        for (int k = 0; k < jump; k++) {
            assertThat(tolerances.get(k)).isCloseTo(0.1 * Math.pow(2.4, -k), withinPercentage(1e-9));
        }
        assertThat(tolerances.subList(jump, tolerances.size())).containsOnly(1e-8);
    }

    @Test
    void thePenaltyRisesWhileTheSidesStayApartAndFallsOnlyWhileTheyMoveTogether() {
        List<AdmmIteration> iterations = Plans.of(onePipe(6)).iterations();

        assertThat(iterations)
                .anyMatch(iteration -> iteration.rho() > iterations.get(0).rho());
        for (int k = 1; k < iterations.size(); k++) {
            AdmmIteration last = iterations.get(k - 1);
            double gap = Math.pow(last.primalResidual(), 2);
            double move = Math.pow(last.dualResidual() / last.rho(), 2);
            List<Double> factors =
                    gap > 3.8 * move ? List.of(2.0) : move > 3.8 * gap ? List.of(0.5, 1.0, 2.0) : List.of(1.0, 2.0);
            assertThat(iterations.get(k).rho() / last.rho())
                    .as("iteration %d", k)
                    .isIn(factors);
        }
    }
}

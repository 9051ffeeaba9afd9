package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.testing.TestCase;

/** An operator who leaves the planned pressures before anything is cut. Junctions allow 30 to 70 bar. */
class ResponsiveControlTest {
    private static final int INTERVALS = 48;
    private static final double W = Rig.weymouth(40, 0.4);

    /** A steady plan at the pressures and ratios that a case fixes, and a day on which the unit asks for other fuel. */
    private record Day(TestCase draft, GasPlan plan) {
        static Day planned(TestCase draft, double... fuelKgPerS) {
            Stepped steady = new Rig(draft).steady(fuelKgPerS);
            Values bar = Values.of(
                    draft.build().gas().junctions().size(), steady.state().nodeBar()::get);
            return new Day(
                    draft,
                    new GasPlan(
                            steady.state(),
                            allDay(bar),
                            allDay(steady.supplyKgPerS()),
                            allDay(steady.fuelKgPerS()),
                            allDay(bar),
                            Values.of(INTERVALS, t -> steady.linepackKg())));
        }

        /** With these set points left to the plan. */
        Day freeing(String... signals) {
            List.of(signals).forEach(signal -> draft.forecast(signal, 0));
            return this;
        }

        List<Stepped> run(GasControl control, double... fuelKgPerS) {
            Case day = draft.gasControl(control).build();
            return new PlanStepper(day, plan)
                    .run(plan.initial(), day::actualAt, allDay(Values.of(fuelKgPerS))).stream()
                            .map(Rig::stepped)
                            .toList();
        }

        double bar(Stepped step, String junction) {
            return new Rig(draft).bar(step, junction);
        }
    }

    private static Table allDay(Values row) {
        return new Table(Collections.nCopies(INTERVALS, row));
    }

    private static TestCase pipe(double maxKgPerS) {
        return TestCase.intervals(INTERVALS)
                .supplier("S", "a", maxKgPerS, 0.2)
                .pressureBar(40)
                .pipe("ab", "a", "b", 40, 0.4)
                .offtake("G", "b", 2000, 180);
    }

    private static double total(List<Stepped> steps, ToDoubleFunction<Stepped> value) {
        return steps.stream().mapToDouble(value).sum();
    }

    private static void assertOnlyResponseAvoidsCuts(Day day, double... fuelKgPerS) {
        ToDoubleFunction<Stepped> cut =
                step -> step.cuts().size() + step.heatCutKgPerS().sum();
        assertThat(total(day.run(GasControl.PRESSURE, fuelKgPerS), cut)).isPositive();
        assertThat(total(day.run(GasControl.RESPONSIVE, fuelKgPerS), cut)).isZero();
    }

    private static Stepped last(List<Stepped> steps) {
        return steps.get(INTERVALS - 1);
    }

    @Test
    void thePlanIsKeptWhileNothingIsInDanger() {
        Day day = Day.planned(pipe(100), 15).freeing("S.pressureBar");

        for (double kgPerS : new double[] {15, 5, 18}) {
            assertThat(day.run(GasControl.RESPONSIVE, kgPerS)).isEqualTo(day.run(GasControl.PRESSURE, kgPerS));
        }
    }

    @Test
    void aSupplierRisesAsFarAsWeymouthAndTheCushionAsk() {
        Day day = Day.planned(pipe(100), 15).freeing("S.pressureBar");

        assertOnlyResponseAvoidsCuts(day, 40);
        assertThat(day.bar(last(day.run(GasControl.RESPONSIVE, 40)), "a"))
                .isBetween(Math.sqrt(30.9 * 30.9 + W * 1600), Math.sqrt(32 * 32 + W * 1600));
    }

    @Test
    void aPressureThatTheCaseFixesStays() {
        Day day = Day.planned(pipe(100), 15);

        assertThat(day.run(GasControl.RESPONSIVE, 40)).isEqualTo(day.run(GasControl.PRESSURE, 40));
    }

    @Test
    void aSupplierKeepsItsOwnLimits() {
        List<Stepped> flatOut =
                Day.planned(pipe(20), 15).freeing("S.pressureBar").run(GasControl.RESPONSIVE, 40);
        Day capped = Day.planned(pipe(100).junction("a", 30, 45), 15).freeing("S.pressureBar");

        assertThat(flatOut)
                .allSatisfy(step -> assertThat(step.supplyKgPerS().get(0)).isCloseTo(20, within(1e-6)));
        assertThat(last(capped.run(GasControl.RESPONSIVE, 40)).fuelKgPerS().get(0))
                .isCloseTo(Math.sqrt((45 * 45 - 30 * 30) / W), within(0.05));
    }

    @Test
    void aSupplierDoesNotBurstANeighbour() {
        TestCase draft = pipe(100).junction("low", 30, 42).pipe("al", "a", "low", 1, 0.4);
        Day day = Day.planned(draft, 15).freeing("S.pressureBar");

        List<Stepped> steps = day.run(GasControl.RESPONSIVE, 40);

        assertThat(steps).allMatch(step -> day.bar(step, "low") < 42.001);
        assertThat(day.bar(last(steps), "low")).isGreaterThan(41.5);
    }

    @Test
    void aCompressorAtItsRatioIsHelpedByTheSupplierBeforeIt() {
        TestCase draft = TestCase.intervals(INTERVALS)
                .supplier("S", "s")
                .pressureBar(36)
                .pipe("sc", "s", "c", 10, 0.5)
                .compressor("C", "c", "a", 1.1)
                .ratio(1.1)
                .pipe("ab", "a", "b", 40, 0.4)
                .offtake("G", "b", 2000, 180);

        assertOnlyResponseAvoidsCuts(Day.planned(draft, 15).freeing("S.pressureBar", "C.ratio"), 30);
    }

    @Test
    void anIdleSupplierTakesOverFromOneThatIsLost() {
        TestCase draft = pipe(100)
                .demand("H", "b", 15)
                .supplier("Spare", "x", 100, 0.3)
                .pressureBar(31)
                .pipe("xb", "x", "b", 40, 0.4)
                .actual("S.on", t -> t < 6 ? 1 : 0);

        assertOnlyResponseAvoidsCuts(Day.planned(draft, 5).freeing("S.pressureBar", "Spare.pressureBar"), 10);
    }

    @Test
    void aSupplierBacksOffWhenLessIsBurned() {
        Day day = Day.planned(pipe(100).junction("b", 30, 38), 15).freeing("S.pressureBar");

        assertThat(day.bar(last(day.run(GasControl.PRESSURE, 2)), "b")).isGreaterThan(39);
        assertThat(day.bar(last(day.run(GasControl.RESPONSIVE, 2)), "b")).isBetween(37.0, 38.02);
    }

    @Test
    void onSeededMeshesNoLessIsDeliveredAndAskingAgainGivesTheSameStep() {
        int helped = 0;
        int cut = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Day day = Day.planned(mesh(random), 2, 2).freeing("S.pressureBar", "T.pressureBar", "C.ratio");
            double[] askedKgPerS = random.doubles(2, 0, 25).toArray();
            ToDoubleFunction<Stepped> served = step -> step.fuelKgPerS().sum() + step.heatKgPerS();
            List<Stepped> held = day.run(GasControl.PRESSURE, askedKgPerS);
            List<Stepped> moved = day.run(GasControl.RESPONSIVE, askedKgPerS);

            assertThat(total(moved, served)).as("seed %d", seed).isGreaterThan(0.999 * total(held, served));
            helped += total(moved, served) > 1.01 * total(held, served) ? 1 : 0;
            PlanStepper again = new PlanStepper(day.draft.build(), day.plan);
            GasState state = day.plan.initial();
            for (int t = 0; t < INTERVALS; t++) {
                Stepped step = moved.get(t);
                assertThat(again.step(t, state, step.fuelKgPerS())).isEqualTo(step.withCuts(List.of()));
                assertThat(step.state().nodeBar().max()).isLessThan(TestCase.MAX_BAR + 0.01);
                assertThat(step.massErrorKg()).isCloseTo(0, within(1e-3));
                cut += step.cuts().size();
                state = step.state();
            }
        }
        assertThat(helped).isPositive();
        assertThat(cut).isPositive();
    }

    private static TestCase mesh(Random random) {
        TestCase draft = TestCase.intervals(INTERVALS)
                .segmentKm(20)
                .substeps(random.nextInt(5) == 0 ? 2 : 1)
                .supplier("S", "well", 10 + 30 * random.nextDouble(), 0.2)
                .pressureBar(38)
                .pipe("feed", "well", "inlet", 20, 0.4)
                .demand("Town", "inlet", 1)
                .compressor("C", "inlet", "j0", 1.1 + 0.4 * random.nextDouble())
                .ratio(1.05)
                .supplier("T", "j" + (1 + random.nextInt(4)), 10 * random.nextDouble(), 0.3)
                .pressureBar(33);
        for (int p = 1; p < 6; p++) {
            int to = p < 5 ? p : 2 + random.nextInt(3);
            draft.pipe("P" + p, "j" + random.nextInt(to), "j" + to, 10 + 20 * random.nextDouble(), 0.3);
        }
        return draft.demand("H", "j" + random.nextInt(5), 1)
                .offtake("G1", "j" + (1 + random.nextInt(4)), 2000, 180)
                .offtake("G2", "j" + (1 + random.nextInt(4)), 2000, 180);
    }
}

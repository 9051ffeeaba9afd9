package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.testing.TestCase;

/** How suppliers, compressors and regulators follow a plan when the withdrawals do not. */
class PlannedControlTest {
    /** A link keeps its planned ratio within a thousandth of a bar of its planned pressure. */
    private static final Offset<Double> BAND = within(1.1e-3);

    private static final double W = Rig.weymouth(40, 0.4);

    private static SetPoints plan(GasControl control, Values junctionBar, double... supplyKgPerS) {
        return new SetPoints(control, junctionBar, junctionBar, Values.of(supplyKgPerS));
    }

    private static double downstream(double bar, double kgPerS) {
        return Math.sqrt(bar * bar - W * kgPerS * kgPerS);
    }

    private static TestCase pipe() {
        return TestCase.intervals(1).supplier("S", "a").pipe("ab", "a", "b", 40, 0.4);
    }

    @Test
    void aCompressorHoldsItsDischargeWithinItsRatios() {
        Rig rig = new Rig(pipe().compressor("C", "b", "c", 1.3).offtake("G", "c", 2000, 180));
        SetPoints plan = plan(GasControl.PRESSURE, Values.of(50, downstream(50, 20), 48), 20);
        DoubleUnaryOperator discharge =
                fuel -> rig.bar(Rig.stepped(rig.stepper.steady(rig.inputs(0, plan, fuel))), "c");
        assertThat(discharge.applyAsDouble(25)).isCloseTo(48, BAND);
        assertThat(discharge.applyAsDouble(42)).isCloseTo(1.3 * downstream(50, 42), BAND);
        assertThat(discharge.applyAsDouble(5)).isCloseTo(downstream(50, 5), BAND);
    }

    @Test
    void aRegulatorHoldsItsPlannedOutlet() {
        Rig rig = new Rig(pipe().regulator("R", "b", "c").offtake("G", "c", 2000, 180));
        SetPoints plan = plan(GasControl.PRESSURE, Values.of(50, downstream(50, 20), 35), 20);
        assertThat(rig.bar(Rig.stepped(rig.stepper.steady(rig.inputs(0, plan, 28))), "c"))
                .isCloseTo(35, BAND);
    }

    @Test
    void suppliersOnOneJunctionKeepTheirSharesAndSplitAChange() {
        Rig rig = new Rig(pipe().supplier("S2", "a").offtake("G", "b", 2000, 180));
        SetPoints plan = plan(GasControl.PRESSURE, Values.of(50, downstream(50, 20)), 15, 5);
        assertThat(Rig.stepped(rig.stepper.steady(rig.inputs(0, plan, 24)))
                        .supplyKgPerS()
                        .toArray())
                .containsExactly(new double[] {17, 7}, within(1e-6));
    }

    @Test
    void underFlowControlTheLinepackCoversAChange() {
        Rig rig = new Rig(pipe().offtake("G", "b", 2000, 180));
        SetPoints plan = plan(GasControl.FLOW, Values.of(50, downstream(50, 20)), 20);
        Stepped before = Rig.stepped(rig.stepper.steady(rig.inputs(0, plan, 20)));
        Stepped after = Rig.stepped(rig.stepper.step(before.state(), rig.inputs(0, plan, 26)));
        assertThat(after.supplyKgPerS().get(0)).isEqualTo(20);
        assertThat(before.linepackKg() - after.linepackKg()).isCloseTo(6 * 300, within(1e-6));
    }

    @Test
    void underFlowControlASupplierStopsAtItsHighestPressure() {
        Rig rig = new Rig(pipe().offtake("G", "b", 2000, 180));
        SetPoints plan = plan(GasControl.FLOW, Values.of(50, downstream(50, 20)), 20);
        Stepped steady = Rig.stepped(rig.stepper.steady(rig.inputs(0, plan, 8)));
        assertThat(rig.bar(steady, "a")).isCloseTo(TestCase.MAX_BAR, within(1e-6));
        assertThat(steady.supplyKgPerS().get(0)).isCloseTo(8, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(GasControl.class)
    void aPlanThatSkimsTheLowestPressureReplaysWithNoCut(GasControl control) {
        TestCase draft = TestCase.intervals(48)
                .supplier("S", "a")
                .forecast("S.pressureBar", t -> 50 + 3 * Math.sin(t / 5.0))
                .pipe("ab", "a", "b", 40, 0.4)
                .compressor("C", "b", "c", 1.5)
                .forecast("C.ratio", t -> 1.2 + 0.1 * Math.cos(t / 7.0))
                .pipe("cd", "c", "d", 40, 0.4)
                .junction("d", 35.001, 70)
                .offtake("G", "d", 2000, 180);
        Rig planner = new Rig(draft);
        List<Stepped> planned = new ArrayList<>(List.of(planner.steady(80)));
        for (int t = 0; t < 48; t++) {
            planned.add(planner.step(planned.get(t).state(), t, 80));
        }

        Rig rig =
                new Rig(draft.junction("d", 35, 70).forecast("S.pressureBar", 0).forecast("C.ratio", 0));
        GasState state = planned.get(0).state();
        for (int t = 0; t < 48; t++) {
            Stepped due = planned.get(t + 1);
            SetPoints setPoints =
                    new SetPoints(control, junctionBar(planned.get(t)), junctionBar(due), due.supplyKgPerS());
            Stepped next = Rig.stepped(rig.stepper.step(
                    state, rig.inputs(t, setPoints, due.fuelKgPerS().toArray())));
            assertThat(next.cuts()).isEmpty();
            assertThat(next.state().nodeBar().toArray())
                    .containsExactly(due.state().nodeBar().toArray(), within(1e-6));
            assertThat(rig.bar(next, "d")).isCloseTo(35.001, within(1e-6));
            state = next.state();
        }
    }

    private static Values junctionBar(Stepped stepped) {
        return Values.of(4, stepped.state().nodeBar()::get);
    }
}

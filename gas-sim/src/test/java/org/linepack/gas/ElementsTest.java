package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.testing.TestCase;

/** Each kind of element in a steady state, against its closed form. */
class ElementsTest {
    private static final Offset<Double> EXACT = within(1e-6);
    private static final double W = Rig.weymouth(40, 0.4);

    private static TestCase sourceAt(double bar) {
        return TestCase.intervals(2).supplier("S", "a").pressureBar(bar);
    }

    private static double downstream(double bar, double kgPerS) {
        return Math.sqrt(bar * bar - W * kgPerS * kgPerS);
    }

    @Test
    void aPipeObeysWeymouthInEitherDirection() {
        Rig rig = new Rig(sourceAt(60)
                .pipe("ab", "a", "b", 40, 0.4)
                .pipe("ca", "c", "a", 40, 0.4)
                .demand("Hb", "b", 20)
                .demand("Hc", "c", 25));
        Stepped steady = rig.steady();
        assertThat(rig.bar(steady, "b")).isCloseTo(downstream(60, 20), EXACT);
        assertThat(rig.bar(steady, "c")).isCloseTo(downstream(60, 25), EXACT);
        assertThat(steady.supplyKgPerS().get(0)).isCloseTo(45, EXACT);
    }

    @Test
    void gasAtRestObeysTheBarometricLaw() {
        Rig rig = new Rig(sourceAt(60).junction("b", 30, 70, 1200).pipe("ab", "a", "b", 40, 0.4));
        assertThat(rig.bar(rig.steady(), "b")).isCloseTo(60 * Math.exp(-9.80665 * 1200 / (350 * 350)), EXACT);
    }

    @Test
    void aClimbingPipeObeysTheInclinedFlowEquation() {
        Rig rig = new Rig(sourceAt(60)
                .junction("b", 30, 70, 800)
                .pipe("ab", "a", "b", 40, 0.4)
                .demand("H", "b", 20)
                .segmentKm(1));
        double s = 2 * 9.80665 * 800 / (350 * 350);
        double expected = Math.sqrt((3600 - W * 400 * Math.expm1(s) / s) / Math.exp(s));
        assertThat(rig.bar(rig.steady(), "b")).isCloseTo(expected, within(1e-4));
    }

    @Test
    void parallelCompressorsKeepTheirRatio() {
        Rig rig = new Rig(sourceAt(50)
                .pipe("ab", "a", "b", 40, 0.4)
                .compressor("C1", "b", "c", 1.5)
                .ratio(1.3)
                .compressor("C2", "b", "c", 1.5)
                .ratio(1.3)
                .compressor("C3", "b", "c", 1.5)
                .ratio(1.1)
                .demand("H", "c", 20));
        assertThat(rig.bar(rig.steady(), "c")).isCloseTo(1.3 * downstream(50, 20), EXACT);
    }

    @Test
    void aCompressorThatIsOffPassesGasForwardsOnly() {
        Rig rig = new Rig(sourceAt(50)
                .compressor("C1", "a", "b", 1.5)
                .ratio(1.3)
                .off()
                .demand("Hb", "b", 5)
                .compressor("C2", "c", "a", 1.5)
                .demand("Hc", "c", 3));
        Stepped steady = rig.steady();
        assertThat(rig.bar(steady, "b")).isCloseTo(50, EXACT);
        assertThat(steady.heatCutKgPerS().toArray()).containsExactly(0, 3);
    }

    @Test
    void aBypassedCompressorIsNamed() {
        Rig rig = new Rig(sourceAt(50)
                .compressor("C", "a", "b", 1.5)
                .ratio(1.3)
                .valve("V", "a", "b", true)
                .pipe("bc", "b", "c", 40, 0.4));
        assertThat(rig.stepper.steady(rig.inputs(0, SetPoints.NONE)))
                .isInstanceOfSatisfying(
                        StepResult.Failed.class, f -> assertThat(f.place()).isEqualTo("compressor C"));
    }

    @Test
    void aRegulatorHoldsItsOutletUntilItIsWideOpen() {
        Rig rig = new Rig(sourceAt(60)
                .regulator("R1", "a", "b")
                .pressureBar(45)
                .demand("Hb", "b", 5)
                .regulator("R2", "a", "c")
                .pressureBar(65)
                .demand("Hc", "c", 5)
                .regulator("R3", "a", "d")
                .pressureBar(40)
                .pipe("de", "d", "e", 40, 0.4));
        Stepped steady = rig.steady();
        assertThat(rig.bar(steady, "b")).isCloseTo(45, EXACT);
        assertThat(rig.bar(steady, "c")).isCloseTo(60, EXACT);
        assertThat(rig.bar(steady, "e")).isCloseTo(40, EXACT);
    }

    @Test
    void aLoopOfValvesIsOneJunctionAndAClosedValveIsNone() {
        Rig rig = new Rig(sourceAt(60)
                .pipe("ab", "a", "b", 40, 0.4)
                .valve("V1", "b", "c", true)
                .valve("V2", "c", "d", true)
                .valve("V3", "d", "b", true)
                .valve("V4", "a", "d", false)
                .demand("H", "d", 20));
        Stepped steady = rig.steady();
        assertThat(rig.bar(steady, "c")).isCloseTo(downstream(60, 20), EXACT);
        assertThat(rig.bar(steady, "d")).isCloseTo(downstream(60, 20), EXACT);
    }

    @Test
    void aDragResistorLosesItsShareOfTheDynamicPressure() {
        Rig rig = new Rig(sourceAt(60).resistor("R", "a", "b", 50, 0.3).demand("H", "b", 30));
        double outletBar = rig.bar(rig.steady(), "b");
        double density = (60 + outletBar) / 2 * 1e5 / (350 * 350);
        double speed = 30 / density / (Math.PI * 0.09 / 4);
        assertThat(60 - outletBar).isCloseTo(50 * density * speed * speed / 2 / 1e5, EXACT);
    }

    @Test
    void aFixedLossOpposesTheFlowAndStopsASmallerDifference() {
        Rig rig = new Rig(sourceAt(60)
                .resistor("R1", "a", "b", 2)
                .demand("Hb", "b", 5)
                .resistor("R2", "c", "a", 3)
                .demand("Hc", "c", 7)
                .resistor("R3", "a", "d", 2)
                .supplier("Sd", "d")
                .pressureBar(59)
                .demand("Hd", "d", 4));
        Stepped steady = rig.steady();
        assertThat(rig.bar(steady, "b")).isCloseTo(58, EXACT);
        assertThat(rig.bar(steady, "c")).isCloseTo(57, EXACT);
        assertThat(steady.state().cellKgPerS().toArray()).containsExactly(new double[] {5, -7, 0}, EXACT);
    }

    @Test
    void aSupplierHoldsItsPressureUntilALimitBinds() {
        Rig rig = new Rig(TestCase.intervals(1)
                .supplier("Capped", "a", 10, 0)
                .pressureBar(70)
                .supplier("Free", "b")
                .pressureBar(50)
                .supplier("Forced", "c")
                .pressureBar(40)
                .minKgPerS(4)
                .pipe("ab", "a", "b", 40, 0.4)
                .pipe("cb", "c", "b", 40, 0.4)
                .demand("H", "b", 30));
        Stepped steady = rig.steady();
        assertThat(steady.supplyKgPerS().toArray()).containsExactly(new double[] {10, 16, 4}, EXACT);
        assertThat(rig.bar(steady, "a")).isCloseTo(Math.sqrt(2500 + W * 100), EXACT);
        assertThat(rig.bar(steady, "c")).isCloseTo(Math.sqrt(2500 + W * 16), EXACT);
    }

    @Test
    void whereEveryFlowIsFixedTheSupplierStillStartsAtItsPressure() {
        Rig rig = new Rig(TestCase.intervals(1)
                .supplier("S", "a", 20, 0)
                .minKgPerS(20)
                .pressureBar(60)
                .pipe("ab", "a", "b", 40, 0.4)
                .demand("H", "b", 20));
        assertThat(rig.bar(rig.steady(), "b")).isCloseTo(downstream(60, 20), EXACT);
    }

    @Test
    void aLostSupplierLeavesTheLinepackToDrain() {
        Rig rig = new Rig(
                sourceAt(60).pipe("ab", "a", "b", 40, 0.4).demand("H", "b", 5).actual("S.on", 1, 0));
        Stepped before = rig.steady();
        Stepped after = rig.step(before.state(), 1);
        assertThat(after.supplyKgPerS().get(0)).isZero();
        assertThat(before.linepackKg() - after.linepackKg()).isCloseTo(5 * 300, EXACT);
    }

    @Test
    void anInjectionWithNowhereToGoIsNamed() {
        Rig rig = new Rig(sourceAt(60).valve("V", "a", "b", false).demand("In", "b", -5));
        assertThat(rig.stepper.steady(rig.inputs(0, SetPoints.NONE)))
                .isEqualTo(new StepResult.Failed("junction b", "more gas is injected than can leave or be stored"));
    }
}

package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.testing.TestCase;

/** The planner knows the controls by their modes, so the stepper must never leave them. */
class ControlModesTest {
    private static final int INTERVALS = 24;
    private static final double NOISE_BAR = 1e-4;

    /** Under a plan, a link may stand 0.001 bar off its set point, and a supplier's pressure droops by less. */
    private static final double PLANNED_BAND_BAR = 2e-3;

    /** The stepper forces a least flow in only up to twice the highest pressure, which no plan comes near. */
    private static final double RELIEF_BAR = 2 * TestCase.MAX_BAR;

    private static final double BAR_PER_KG_PER_S = 1;

    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everySteppedStateLiesInAMode(int seed) {
        // With one step, an interval's mean flows are those at its end, where the pressures are.
        Rig rig = new Rig(RandomPipeline.harsh(seed, INTERVALS).substeps(1));
        GasNetwork gas = rig.day.gas();
        Random random = new Random(seed);
        Stepped last = rig.steady(new double[gas.offtakes().size()]);
        assertInModes(rig, last, 0, NOISE_BAR);
        Values plannedBar = Values.of(gas.junctions().size(), last.state().nodeBar()::get);
        SetPoints setPoints = seed % 2 == 0
                ? SetPoints.NONE
                : new SetPoints(GasControl.PRESSURE, plannedBar, plannedBar, last.supplyKgPerS());
        for (int t = 1; t < INTERVALS; t++) {
            double[] fuelKgPerS = random.doubles(gas.offtakes().size(), 0, 20).toArray();
            last = Rig.stepped(rig.stepper.step(last.state(), rig.inputs(t, setPoints, fuelKgPerS)));
            assertInModes(rig, last, t, setPoints.isPlanned() ? PLANNED_BAND_BAR : NOISE_BAR);
        }
    }

    private static void assertInModes(Rig rig, Stepped step, int t, double toleranceBar) {
        GasNetwork gas = rig.day.gas();
        Conditions now = rig.day.actualAt(t);
        Values bar = step.state().nodeBar();
        for (int s = 0; s < gas.suppliers().size(); s++) {
            SupplierLaw law = SupplierLaw.of(s, now);
            double outletBar = bar.get(gas.suppliers().get(s).junction());
            if (outletBar > RELIEF_BAR - NOISE_BAR) {
                law = new SupplierLaw(0, law.leastKgPerS(), OptionalDouble.of(RELIEF_BAR));
            }
            assertInAMode(law, law.modes(), t, 0, outletBar, step.supplyKgPerS().get(s), toleranceBar);
        }
        List<LinkLaw> laws = LinkLaw.all(gas, now);
        for (int l = 0; l < laws.size(); l++) {
            LinkLaw law = laws.get(l);
            assertInAMode(
                    law,
                    law.modes(),
                    t,
                    bar.get(law.from()),
                    bar.get(law.to()),
                    step.linkKgPerS().get(l),
                    toleranceBar);
        }
    }

    private static void assertInAMode(
            Record law,
            List<ControlMode> modes,
            int t,
            double inletBar,
            double outletBar,
            double kgPerS,
            double toleranceBar) {
        double nearestBar = modes.stream()
                .mapToDouble(mode -> mode.distanceBar(inletBar, outletBar, kgPerS, BAR_PER_KG_PER_S))
                .min()
                .orElseThrow();
        assertThat(nearestBar)
                .as("%s in interval %d, from %s to %s bar at %s kg/s", law, t, inletBar, outletBar, kgPerS)
                .isLessThan(toleranceBar);
    }
}

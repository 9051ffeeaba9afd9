package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Offtake;
import org.linepack.model.series.Conditions;

/** Overloaded random networks of every element, through outages, with no plan and with plans that they cannot keep. */
class HarshOutagesTest {
    private static final int INTERVALS = 24;
    private static final int SEEDS = Integer.getInteger("linepack.seeds", 500);

    @Test
    void everyStepConvergesAndKeepsItsPromises() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            try {
                runDay(seed);
            } catch (AssertionError fault) {
                faults.add("seed " + seed + ": " + fault.getMessage().replaceAll("\\s+", " ") + "\n");
            }
        }
        assertThat(faults).isEmpty();
    }

    static void runDay(int seed) {
        Rig rig = new Rig(RandomPipeline.harsh(seed, INTERVALS));
        Random random = new Random(seed);
        int offtakes = rig.day.gas().offtakes().size();
        Stepped last = rig.steady(new double[offtakes]);
        Values plannedBar =
                Values.of(rig.day.gas().junctions().size(), last.state().nodeBar()::get);
        SetPoints setPoints = seed % 3 == 0
                ? SetPoints.NONE
                : new SetPoints(
                        seed % 3 == 1 ? GasControl.PRESSURE : GasControl.FLOW,
                        plannedBar,
                        plannedBar,
                        last.supplyKgPerS());
        for (int t = 1; t < INTERVALS; t++) {
            double[] request =
                    random.doubles(offtakes, -5, 25).map(f -> Math.max(0, f)).toArray();
            GasInputs inputs = rig.inputs(t, setPoints, request);
            Stepped next = Rig.stepped(rig.stepper.step(last.state(), inputs));
            assertMassIsKept(last, next);
            assertCutsAreForced(rig.day.gas(), inputs, next);
            if (!next.cuts().isEmpty()) {
                Stepped again = Rig.stepped(new GasStepper(rig.grid)
                        .step(
                                last.state(),
                                rig.inputs(t, setPoints, next.fuelKgPerS().toArray())));
                assertThat(again.cuts()).as("cuts on asking again").isEmpty();
                assertThat(again.state()).isEqualTo(next.state());
            }
            last = next;
        }
    }

    private static void assertMassIsKept(Stepped last, Stepped next) {
        double outKg = 300 * (next.heatKgPerS() + next.fuelKgPerS().sum());
        double inKg = 300 * next.supplyKgPerS().sum();
        assertThat(Math.abs(next.linepackKg() - last.linepackKg() - inKg + outKg))
                .as("mass error")
                .isLessThan(1e-9 * Math.max(1000, inKg + outKg));
        assertThat(next.state().nodeBar().min()).isPositive();
    }

    private static void assertCutsAreForced(GasNetwork gas, GasInputs inputs, Stepped next) {
        Conditions now = inputs.now();
        for (int o = 0; o < gas.offtakes().size(); o++) {
            Offtake unit = gas.offtakes().get(o);
            double delivered = next.fuelKgPerS().get(o);
            assertThat(delivered).isBetween(0.0, inputs.fuelKgPerS().get(o));
            assertThat(next.cuts().stream().map(FuelCut::offtake).toList().contains(o))
                    .isEqualTo(delivered != inputs.fuelKgPerS().get(o));
            if (delivered > 1e-9) {
                assertThat(next.state().nodeBar().get(unit.junction()))
                        .as("inlet pressure")
                        .isGreaterThan(Math.max(unit.minInletBar(), now.minBar(unit.junction())) - 1e-6);
            }
        }
        for (int d = 0; d < gas.demands().size(); d++) {
            int junction = gas.demands().get(d).junction();
            if (next.heatCutKgPerS().get(d) > 0 && gas.settings().substeps() == 1) {
                assertThat(next.state().nodeBar().get(junction))
                        .as("pressure where heat is cut")
                        .isLessThanOrEqualTo(Math.max(1, now.minBar(junction)));
            }
        }
        for (int s = 0; s < gas.suppliers().size(); s++) {
            assertThat(next.supplyKgPerS().get(s)).isBetween(0.0, now.supplierMaxKgPerS(s) * (1 + 2e-7));
        }
    }
}

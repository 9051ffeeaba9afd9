package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.testing.TestCase;

/** Who is cut, and by how much, at the end of one pipe whose steady capacity is Weymouth's. */
class FuelCutTest {
    private static final Offset<Double> EXACT = within(1e-5);

    /** Protecting heat bisects to a hundred-thousandth of the fuel. */
    private static final Offset<Double> BISECTED = within(1e-3);

    private static final double W = Rig.weymouth(40, 0.4);

    private static TestCase pipe() {
        return TestCase.intervals(36).supplier("S", "a").pressureBar(50).pipe("ab", "a", "b", 40, 0.4);
    }

    private static double capacityKgPerS(double outletBar) {
        return Math.sqrt((2500 - outletBar * outletBar) / W);
    }

    @Test
    void aUnitGetsWhatHoldsItsJunctionAtTheLowestPressure() {
        Rig rig = new Rig(pipe().offtake("G", "b", 2000, 180).demand("H", "b", 10));
        Stepped steady = rig.steady(80);
        assertThat(steady.fuelKgPerS().get(0)).isCloseTo(capacityKgPerS(30) - 10, EXACT);
        assertThat(rig.bar(steady, "b")).isCloseTo(30, EXACT);
        assertThat(steady.heatCutKgPerS().get(0)).isZero();
        assertThat(steady.cuts()).containsExactly(new FuelCut(0, rig.junction("b")));
    }

    @Test
    void aRequestThatJustFitsIsNotCut() {
        Rig rig = new Rig(pipe().offtake("G", "b", 2000, 180));
        Stepped steady = rig.steady(capacityKgPerS(30.001));
        assertThat(steady.cuts()).isEmpty();
        assertThat(steady.fuelKgPerS().get(0)).isEqualTo(capacityKgPerS(30.001));
    }

    @Test
    void theLowestPriorityIsCutFirstAndEqualsProRata() {
        Rig rig = new Rig(pipe().offtake("First", "b", 2000, 180)
                .priority(-1)
                .offtake("Small", "b", 2000, 180)
                .offtake("Large", "b", 2000, 180)
                .offtake("Last", "b", 2000, 180)
                .priority(1));
        double sharedKgPerS = capacityKgPerS(30) - 15;
        assertThat(rig.steady(20, 10, 30, 15).fuelKgPerS().toArray())
                .containsExactly(new double[] {0, sharedKgPerS / 4, sharedKgPerS * 3 / 4, 15}, EXACT);
    }

    @Test
    void aUnitsInletPressureCutsItWhateverItsPriority() {
        Rig rig = new Rig(pipe().offtake("Turbine", "b", 2000, 180)
                .priority(1)
                .minInletBar(40)
                .offtake("Boiler", "b", 2000, 180));
        Stepped steady = rig.steady(30, 10);
        assertThat(steady.fuelKgPerS().toArray()).containsExactly(new double[] {capacityKgPerS(40) - 10, 10}, EXACT);
        assertThat(rig.bar(steady, "b")).isCloseTo(40, EXACT);
    }

    @Test
    void aUnitUpstreamIsCutForFirmHeatAndOneOnAnotherPipeIsNot() {
        Rig rig = new Rig(pipe().pipe("bc", "b", "c", 40, 0.4)
                .demand("H", "c", 15)
                .pipe("ad", "a", "d", 40, 0.4)
                .offtake("Upstream", "b", 2000, 180)
                .priority(1)
                .offtake("Elsewhere", "d", 2000, 180));
        Stepped steady = rig.steady(32, 25);
        assertThat(steady.heatCutKgPerS().get(0)).isZero();
        assertThat(steady.fuelKgPerS().toArray())
                .containsExactly(new double[] {capacityKgPerS(Math.sqrt(900 + W * 225)) - 15, 25}, BISECTED);
        assertThat(steady.cuts()).containsExactly(new FuelCut(0, rig.junction("c")));
    }

    @Test
    void heatIsCutOnlyOnceTheUnitsHaveNothing() {
        Stepped steady = new Rig(pipe().offtake("G", "b", 2000, 180).demand("H", "b", 60)).steady(10);
        assertThat(steady.fuelKgPerS().get(0)).isZero();
        assertThat(steady.heatCutKgPerS().get(0)).isCloseTo(60 - capacityKgPerS(30), EXACT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void linepackDelaysACut(int substeps) {
        Rig rig = new Rig(pipe().offtake("G", "b", 2000, 180).substeps(substeps));
        Stepped last = rig.steady(0);
        List<Double> delivered = new ArrayList<>();
        for (int t = 0; t < 36; t++) {
            last = rig.step(last.state(), t, 50);
            delivered.add(last.fuelKgPerS().get(0));
        }
        assertThat(delivered.subList(0, 3)).containsOnly(50.0);
        assertThat(delivered.get(35)).isCloseTo(capacityKgPerS(30), BISECTED);
    }

    @Test
    void withoutCutsThePressureShowsHowFarARequestMisses() {
        Rig rig = new Rig(pipe().offtake("G", "b", 2000, 180).minInletBar(40));
        Stepped steady =
                Rig.stepped(rig.stepper.withoutCuts().steady(rig.inputs(0, SetPoints.NONE, capacityKgPerS(22))));
        assertThat(steady.cuts()).isEmpty();
        assertThat(rig.bar(steady, "b")).isCloseTo(22, EXACT);
    }
}

package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.gas.GasState;
import org.linepack.model.testing.TestCase;

/** Behaviour in time, and the states that a day starts from. */
class TransientTest {
    private static final double W = Rig.weymouth(40, 0.4);

    private static TestCase line() {
        return TestCase.intervals(24)
                .supplier("S", "a")
                .pipe("ab", "a", "b", 40, 0.4)
                .pipe("bc", "b", "c", 40, 0.4)
                .demand("H", "c", 20);
    }

    @Test
    void aFlowChangeStartsAWaveOfJoukowskysHeightAtTheSpeedOfSound() {
        // After 300 s at 350 m/s the front has come 105 km along a pipe without friction.
        Rig rig = new Rig(TestCase.intervals(1)
                .supplier("S", "a")
                .pressureBar(60)
                .pipe("ab", "a", "b", 100, 1)
                .friction(1e-9)
                .pipe("bc", "b", "c", 25, 1)
                .friction(1e-9)
                .pipe("cd", "c", "d", 105, 1)
                .friction(1e-9)
                .offtake("G", "d", 2000, 180)
                .segmentKm(0.5)
                .substeps(300));
        Stepped after = rig.step(rig.steady(0).state(), 0, 100);
        double heightBar = 350 * 100 / (Math.PI / 4) / 1e5;
        assertThat(60 - rig.bar(after, "d")).isCloseTo(heightBar, withinPercentage(0.1));
        assertThat(60 - rig.bar(after, "c")).isCloseTo(heightBar / 2, withinPercentage(5));
        assertThat(60 - rig.bar(after, "b")).isCloseTo(0, within(heightBar / 1000));
    }

    @Test
    void aFlowReversesWhenTheOtherEndRises() {
        Rig rig = new Rig(TestCase.intervals(100)
                .supplier("Sa", "a")
                .pressureBar(50)
                .demand("Ha", "a", 40)
                .supplier("Sb", "b")
                .actual("Sb.pressureBar", 45, 50, 55)
                .demand("Hb", "b", 40)
                .pipe("ab", "a", "b", 40, 0.4));
        List<Stepped> day = PipelineAlone.run(rig.day);
        assertThat(day.get(0).state().cellKgPerS().get(0)).isCloseTo(Math.sqrt((2500 - 2025) / W), within(1e-6));
        assertThat(day.get(99).state().cellKgPerS().get(0)).isCloseTo(-Math.sqrt((3025 - 2500) / W), within(1e-6));
    }

    @Test
    void aSteadyStateStaysSteadyOnAFinerGrid() {
        Rig rig = new Rig(line().resistor("R", "c", "d", 20, 0.3).demand("Hd", "d", 5));
        Stepped coarse = rig.steady();
        GasGrid fine = GasGrid.refined(rig.day.gas(), 4);
        GasState carried = fine.carry(coarse.state(), rig.grid);
        Stepped next = Rig.stepped(new GasStepper(fine, 4).step(carried, rig.inputs(0, SetPoints.NONE)));
        assertThat(fine.cells()).hasSize(33);
        assertThat(next.state().nodeBar().toArray())
                .containsExactly(carried.nodeBar().toArray(), within(1e-7));
        assertThat(rig.bar(next, "d")).isCloseTo(rig.bar(coarse, "d"), within(1e-7));
    }

    @Test
    void measuredPressuresImplyTheFlowsBetweenThem() {
        Rig rig = new Rig(line());
        GasState state = rig.stepper.measured(Map.of(0, 60.0, 2, 50.0), rig.inputs(0, SetPoints.NONE));
        assertThat(state.nodeBar().get(1)).isCloseTo(Math.sqrt((3600 + 2500) / 2.0), within(1e-6));
        assertThat(state.cellKgPerS().get(0)).isCloseTo(Math.sqrt(1100 / (2 * W)), within(1e-5));
    }

    @Test
    void oneReadingDownstreamSetsTheSuppliersPressure() {
        Rig rig = new Rig(line());
        GasState state = rig.stepper.measured(Map.of(2, 40.0), rig.inputs(0, SetPoints.NONE));
        assertThat(state.nodeBar().get(0)).isCloseTo(Math.sqrt(1600 + 2 * W * 400), within(1e-6));
    }

    @Test
    void aDayStartsFromMeasuredPressures() {
        Case day = line().initialBar("a", 40)
                .initialBar("b", 40)
                .initialBar("c", 40)
                .build();
        double startKg = 40e5 * Math.PI * 0.04 * 80e3 / (350 * 350);
        Stepped first = PipelineAlone.run(day).get(0);
        assertThat(first.linepackKg())
                .isCloseTo(startKg + 300 * (first.supplyKgPerS().get(0) - 20), within(1e-3));
    }

    @Test
    void aDayWithNoSolutionNamesThePlaceAndTheTime() {
        Case day = line().compressor("C", "a", "z", 1.5)
                .ratio(1.3)
                .valve("V", "a", "z", false)
                .actual("V.open", 0, 0, 1)
                .build();
        assertThatThrownBy(() -> PipelineAlone.run(day))
                .isInstanceOf(PipelineException.class)
                .hasMessageContainingAll("2024-01-01T00:10:00Z", "compressor C");
    }

    @Test
    void aStateOfAnotherGridIsRefused() {
        Rig rig = new Rig(line());
        assertThatThrownBy(() -> rig.step(GasState.EMPTY, 0)).hasMessageContaining("another grid");
    }
}

package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Pipe;

/** Seeded meshes of pipes, in which flows reverse. */
class RandomMeshTest {
    private static final int INTERVALS = 48;

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDayKeepsItsMassToABillionthOfTheThroughput(int seed) {
        Rig rig = new Rig(RandomPipeline.mesh(seed, INTERVALS).substeps(1 + seed % 3));
        Stepped first = rig.steady();
        Stepped last = first;
        double inKg = 0;
        double outKg = 0;
        for (int t = 0; t < INTERVALS; t++) {
            last = rig.step(last.state(), t);
            inKg += 300 * last.supplyKgPerS().sum();
            outKg += 300 * last.heatKgPerS();
        }
        assertThat(outKg).isPositive();
        assertThat(last.linepackKg() - first.linepackKg()).isCloseTo(inKg - outKg, within(1e-9 * outKg));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void heldInputsLeadToWeymouthsSteadyState(int seed) {
        Rig rig = new Rig(RandomPipeline.mesh(seed, INTERVALS));
        GasInputs held = new GasInputs(rig.day.actualAt(9), rig.day.actualAt(9), SetPoints.NONE, Values.EMPTY);
        GasState state = rig.steady().state();
        GasState steady = Rig.stepped(rig.stepper.steady(held)).state();
        for (int t = 0; t < 20_000 && gapBar(state, steady) > 1e-8; t++) {
            state = Rig.stepped(rig.stepper.step(state, held)).state();
        }
        assertThat(gapBar(state, steady)).isLessThanOrEqualTo(1e-8);
        List<String> elements = rig.grid.cells().stream().map(Cell::element).toList();
        for (Pipe pipe : rig.day.gas().pipes()) {
            double kgPerS = steady.cellKgPerS().get(elements.indexOf(pipe.id()));
            assertThat(Math.pow(steady.nodeBar().get(pipe.from()), 2)
                            - Math.pow(steady.nodeBar().get(pipe.to()), 2))
                    .isCloseTo(
                            Rig.weymouth(pipe.lengthKm(), pipe.diameterM()) * kgPerS * Math.abs(kgPerS), within(1e-6));
        }
    }

    @Test
    void aResultDoesNotDependOnEarlierCalls() {
        Rig rig = new Rig(RandomPipeline.mesh(7, INTERVALS));
        GasState start = rig.steady().state();
        Stepped fresh = Rig.stepped(new GasStepper(rig.grid).step(start, rig.inputs(5, SetPoints.NONE)));
        rig.stepper.measured(Map.of(0, 55.0), rig.inputs(0, SetPoints.NONE));
        rig.step(rig.step(start, 20).state(), 21);
        assertThat(rig.step(start, 5)).isEqualTo(fresh);
    }

    @Test
    void aSolveAllocatesNothing() {
        Rig rig = new Rig(RandomPipeline.harsh(1, INTERVALS));
        double[] fuel = new double[rig.day.gas().offtakes().size()];
        Pipeline pipeline = new Pipeline(rig.grid, true);
        pipeline.restore(rig.steady(fuel).state());
        GasInputs inputs = rig.inputs(5, SetPoints.NONE, fuel);
        FuelAllowance allowance = new FuelAllowance(inputs.fuelKgPerS());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The least of a few steps, since the virtual machine itself allocates now and then.
        long leastBytes = Long.MAX_VALUE;
        for (int i = 0; i < 5; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            Optional<StepResult.Failed> failure = pipeline.advance(inputs, allowance, 0, 1, 300);
            leastBytes = Math.min(leastBytes, threads.getCurrentThreadAllocatedBytes() - before);
            assertThat(failure).isEmpty();
        }
        assertThat(leastBytes).isZero();
    }

    private static double gapBar(GasState a, GasState b) {
        return Values.of(
                        a.nodeBar().size(),
                        n -> Math.abs(a.nodeBar().get(n) - b.nodeBar().get(n)))
                .max();
    }
}

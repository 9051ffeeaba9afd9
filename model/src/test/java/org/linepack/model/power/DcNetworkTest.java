package org.linepack.model.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.model.InputException;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

class DcNetworkTest {
    @Test
    void flowSplitsInverselyToReactance() {
        DcNetwork triangle = dc(grid(3, List.of(line(0, 1, 0.1), line(1, 2, 0.1), line(0, 2, 0.1))));

        assertThat(triangle.flowsMw(Values.of(90, 0, -90)).toArray())
                .containsExactly(new double[] {30, 30, 60}, within(1e-12));
    }

    @Test
    void aPhaseShifterDrivesALoopFlow() {
        Line shifter = new Line("S", 0, 1, 0.1, 999, new Line.Angles(Math.toDegrees(0.04), -90, 90), true);
        DcNetwork loop = dc(grid(2, List.of(shifter, line(0, 1, 0.3))));

        // 100 MVA × 0.04 rad / (0.1 + 0.3)
        assertThat(loop.shiftFlowMw(0)).isCloseTo(-10, within(1e-12));
        assertThat(loop.shiftFlowMw(1)).isCloseTo(10, within(1e-12));
    }

    @Test
    void angleLimitsSwapSidesWhenTheReactanceIsNegative() {
        Line.Angles angles = new Line.Angles(0, Math.toDegrees(-0.01), Math.toDegrees(0.2));
        PowerNetwork power = grid(
                3, List.of(new Line("A", 0, 1, 0.1, 50, angles, true), new Line("B", 1, 2, -0.1, 50, angles, true)));
        DcNetwork dc = dc(power);

        assertThat(dc.flowRange(0, defaults(power)).lowMw()).isCloseTo(-10, within(1e-12));
        assertThat(dc.flowRange(0, defaults(power)).highMw()).isEqualTo(50);
        assertThat(dc.flowRange(1, defaults(power)).lowMw()).isEqualTo(-50);
        assertThat(dc.flowRange(1, defaults(power)).highMw()).isCloseTo(10, within(1e-12));
    }

    @Test
    void anOutageSplitsTheGridAndEachTopologyIsFactoredOnce() {
        PowerNetwork power = grid(4, List.of(line(0, 1, 0.1), line(1, 2, 0.1), line(3, 2, 0.1)));
        DcNetworks networks = new DcNetworks(power);
        Map<Signal, Double> outage = Map.of(new Signal(Quantity.LINE_ON, 1), 0.0);
        DcNetwork split = networks.at(defaults(power).with(outage));

        assertThat(networks.at(defaults(power)).islands()).isEqualTo(1);
        assertThat(networks.at(defaults(power).with(outage))).isSameAs(split);
        assertThat(IntStream.range(0, 4).map(split::islandOf)).containsExactly(0, 0, 1, 1);
        assertThat(split.flowsMw(Values.of(5, -5, -7, 7)).toArray())
                .containsExactly(new double[] {5, 0, 7}, within(1e-12));
    }

    @Test
    void solvesWhereEveryPivotIsZero() {
        DcNetwork dc = dc(grid(3, List.of(line(0, 1, 0.1), line(1, 2, -0.1), line(0, 2, 0.1))));

        // The path through bus 1 has no reactance, so it takes everything.
        assertThat(dc.flowsMw(Values.of(10, 0, -10)).toArray()).containsExactly(new double[] {10, 10, 0}, within(1e-9));
    }

    @Test
    void refusesReactancesThatCancel() {
        assertThatThrownBy(() -> dc(grid(2, List.of(line(0, 1, 0.1), line(0, 1, -0.1)))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bus B1");
    }

    @Test
    void agreesWithADenseSolveOnRandomMeshes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            int buses = 2 + random.nextInt(40);
            List<Line> lines = new ArrayList<>();
            for (int l = 1; l < 2 * buses; l++) {
                int to = l < buses ? l : 1 + random.nextInt(buses - 1);
                lines.add(
                        line(random.nextInt(to), to, (random.nextInt(10) == 0 ? -1 : 1) * random.nextDouble(0.01, 1)));
            }
            Values injectionMw = Values.of(buses, b -> random.nextDouble(-100, 100));
            DcNetwork dc = dc(grid(buses, lines));
            Values flowsMw = dc.flowsMw(injectionMw);
            MatrixStore<Double> angles = denseAngles(lines, injectionMw);

            for (int l = 0; l < lines.size(); l++) {
                Line line = lines.get(l);
                double expectedMw =
                        (angles.doubleValue(line.from()) - angles.doubleValue(line.to())) / line.reactance();
                Values row = dc.sensitivity(l);
                assertThat(flowsMw.get(l)).isCloseTo(expectedMw, within(1e-6));
                assertThat(Values.of(buses, b -> row.get(b) * injectionMw.get(b))
                                .sum())
                        .isCloseTo(expectedMw, within(1e-6));
            }
        }
    }

    private static MatrixStore<Double> denseAngles(List<Line> lines, Values injectionMw) {
        R064Store matrix = R064Store.FACTORY.make(injectionMw.size(), injectionMw.size());
        for (Line line : lines) {
            matrix.add(line.from(), line.from(), 1 / line.reactance());
            matrix.add(line.to(), line.to(), 1 / line.reactance());
            matrix.add(line.from(), line.to(), -1 / line.reactance());
            matrix.add(line.to(), line.from(), -1 / line.reactance());
        }
        matrix.fillRow(0, 0.0);
        matrix.set(0, 0, 1.0);
        R064Store right = R064Store.FACTORY.column(injectionMw.toArray());
        right.set(0, 0, 0.0);
        LU<Double> factors = LU.R064.make(matrix);
        factors.decompose(matrix);
        return factors.getSolution(right);
    }

    private static Line line(int from, int to, double reactance) {
        return new Line(from + "-" + to, from, to, reactance, Double.POSITIVE_INFINITY, Line.Angles.FREE, true);
    }

    private static PowerNetwork grid(int buses, List<Line> lines) {
        List<Bus> all =
                IntStream.range(0, buses).mapToObj(b -> new Bus("B" + b, 0)).toList();
        return new PowerNetwork(all, lines, List.of(), List.of(), 100, 1000);
    }

    private static Conditions defaults(PowerNetwork power) {
        return Signals.of(power, GasNetwork.EMPTY).defaults();
    }

    private static DcNetwork dc(PowerNetwork power) {
        return DcNetwork.of(power, defaults(power));
    }
}

package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each law's derivatives against central differences. */
class DerivativesTest {
    private static final double H = 1e-5;

    private static double slope(DoubleUnaryOperator law, double at) {
        return (law.applyAsDouble(at + H) - law.applyAsDouble(at - H)) / (2 * H);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, -0.5, 0, 12})
    void friction(double kgPerS) {
        assertThat(Friction.byFlow(0.1, kgPerS, 40))
                .isCloseTo(slope(f -> Friction.lossBar(0.1, f, 40), kgPerS), within(1e-7));
        assertThat(Friction.byMeanPressure(0.1, kgPerS, 40))
                .isCloseTo(slope(p -> Friction.lossBar(0.1, kgPerS, p), 40), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"50, 49, 22", "49, 50, -22"})
    void aClimbingCellWithInertia(double fromBar, double toBar, double kgPerS) {
        CellBranch cell = CellBranch.forward(new Cell("pipe", 0, 1, 0.1, 0.8, 0.002, 0));
        cell.begin(new double[] {fromBar, toBar}, 0.9 * kgPerS, 300);
        assertDerivatives(cell, fromBar, toBar, kgPerS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 40, 45, 48, 60})
    void eachPieceOfACompressor(double inletBar) {
        Link link = new Link(0, 1);
        link.ratios(1, 1.1, 1.3);
        link.band(49, 51);
        link.limit(0, Double.POSITIVE_INFINITY);
        link.begin(new double[] {inletBar, 50});
        assertDerivatives(link, inletBar, 50, 10);
    }

    @Test
    void portsInEitherDirection() {
        for (PressurePort port : List.of(PressurePort.into(1, 0), PressurePort.outOf(0, 1))) {
            port.hold(50, 0.01, 3);
            assertDerivatives(port, 49, 51, 10);
        }
    }

    private static void assertDerivatives(Branch branch, double fromBar, double toBar, double kgPerS) {
        double[] numeric = {
            slope(p -> driveBar(branch, p, toBar, kgPerS), fromBar),
            -slope(p -> driveBar(branch, fromBar, p, kgPerS), toBar),
            -slope(f -> driveBar(branch, fromBar, toBar, f), kgPerS)
        };
        driveBar(branch, fromBar, toBar, kgPerS);
        assertThat(new double[] {branch.byFrom, branch.byTo, branch.byFlow}).containsExactly(numeric, within(1e-7));
    }

    private static double driveBar(Branch branch, double fromBar, double toBar, double kgPerS) {
        branch.kgPerS = kgPerS;
        branch.evaluate(new double[] {fromBar, toBar});
        return branch.driveBar;
    }
}

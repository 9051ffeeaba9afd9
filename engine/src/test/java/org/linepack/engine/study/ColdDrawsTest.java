package org.linepack.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.model.OutageKind;
import org.linepack.model.Uncertainty;
import org.linepack.model.Uncertainty.Cold;
import org.linepack.model.Uncertainty.Failure;
import org.linepack.model.Values;

/** The draws against the moments that their keys state, each within four standard errors. */
class ColdDrawsTest {
    private static final int DRAWS = 4000;
    private static final Failure UNIT = new Failure(OutageKind.UNIT, 0, 20, 4, 100);

    private static List<ColdDraws> draws(Cold cold, int intervals) {
        Uncertainty uncertainty = new Uncertainty(3, 6, cold, List.of(UNIT));
        return IntStream.range(0, DRAWS)
                .mapToObj(seed -> new ColdDraws(uncertainty, intervals, Scenarios.mix(seed)))
                .toList();
    }

    private static double mean(List<ColdDraws> draws, ToDoubleFunction<ColdDraws> figure) {
        return draws.stream().mapToDouble(figure).average().orElseThrow();
    }

    @Test
    void loadHeatAndWindHaveTheirSpreadsAndMoveTogether() {
        List<ColdDraws> draws = draws(new Cold(2, 0.8, 0.9, -0.5, 2), 25);
        Values calm = Values.of(25, t -> 0);

        assertThat(mean(draws, one -> Math.pow(one.loadError().get(24) / 0.03, 2)))
                .isCloseTo(1, within(0.09));
        assertThat(mean(draws, one -> Math.pow(one.heatError().get(24) / 0.06, 2)))
                .isCloseTo(1, within(0.09));
        assertThat(mean(
                        draws,
                        one -> one.loadError().get(24) / 0.03 * one.heatError().get(24) / 0.06))
                .isCloseTo(0.8 * 0.9, within(0.08));
        assertThat(mean(
                        draws,
                        one -> one.loadError().get(24)
                                / 0.03
                                * one.windErrorMw(calm, 1).get(24)))
                .isCloseTo(0.8 * -0.5, within(0.04));
        assertThat(mean(draws, one -> one.loadError().get(0) * one.loadError().get(24) / 0.03 / 0.03))
                .isCloseTo(Math.exp(-1), within(0.07));
    }

    /** A two-state Markov chain that starts in service is out with the chance q·(1 − exp(−(λ + μ)·t)). */
    @Test
    void withNoPartForTheColdAnElementFailsAsAMarkovChain() {
        List<ColdDraws> draws = draws(new Cold(24, 0, 0, 0, 1), 288);

        for (int hours : List.of(2, 24)) {
            double chance = 0.2 * (1 - Math.exp(-(1 / 16.0 + 1 / 4.0) * hours));
            assertThat(mean(draws, one -> one.outages(UNIT).get(12 * hours - 1) ? 1 : 0))
                    .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / DRAWS)));
        }
    }

    /** While failures are rare, their weight exp(βc − β²/2) has a mean of 1, and moves the mean of c to β. */
    @Test
    void failuresComeInTheColdAndAreNoMoreOnAverage() {
        List<ColdDraws> draws = draws(new Cold(1e6, 1, 0, 0, 2), 12);
        List<ColdDraws> failed =
                draws.stream().filter(one -> !one.outages(UNIT).isEmpty()).toList();

        assertThat((double) failed.size() / DRAWS).isCloseTo(1 / 16.0, within(0.016));
        assertThat(mean(failed, one -> one.loadError().get(0) / 0.03)).isCloseTo(Math.log(2), within(0.26));
    }
}

package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.model.Values;
import org.linepack.model.testing.Seeds;

/** The dual simplex method against ojAlgo, on programs with dispatch's spread of prices and its ties. */
class BoxedProgramTest {
    private static final double[] TIERS = {0, 0.1, 1, 3, 10, MovePrices.SHED, MovePrices.FORCE};

    @Test
    void theQuickOptimumCostsWhatOjAlgosDoes() {
        Seeds.between(0, 299).forEach(seed -> {
            Random random = new Random(seed);
            int offers = 5 + random.nextInt(60);
            int limits = random.nextInt(10);
            double[] prices = Values.of(
                            offers + limits,
                            v -> v >= offers
                                    ? MovePrices.OVERLOAD
                                    : TIERS[random.nextInt(TIERS.length)] + random.nextInt(3) / 4.0)
                    .toArray();
            double[] upper = Values.of(
                            offers + limits, v -> v >= offers ? Double.POSITIVE_INFINITY : 100 * random.nextDouble())
                    .toArray();
            double[] signs = Values.of(offers + limits, v -> v >= offers ? 0 : v % 2 == 0 ? 1 : -1)
                    .toArray();
            BoxedProgram program = new BoxedProgram(prices, upper);
            program.equal(
                    signs,
                    Values.of(offers, v -> signs[v] * upper[v] * random.nextDouble())
                            .sum());
            for (int l = 0; l < limits; l++) {
                double[] row = Values.of(
                                offers + limits,
                                v -> v < offers && random.nextBoolean() ? random.nextGaussian() / 3 : 0)
                        .toArray();
                row[offers + l] = -1;
                program.atMost(row, 30 * random.nextGaussian());
            }

            double[] quick = program.quickOptimum().orElseThrow();
            double[] general = program.generalOptimum().orElseThrow();
            double cost = Values.of(prices.length, v -> prices[v] * general[v]).sum();
            assertThat(Values.of(prices.length, v -> prices[v] * quick[v]).sum())
                    .as("seed %d", seed)
                    .isCloseTo(cost, within(1e-6 + 1e-9 * cost));
            assertThat(IntStream.range(0, quick.length))
                    .allMatch(v -> quick[v] >= -1e-9 && quick[v] <= upper[v] + 1e-9);
        });
    }

    @Test
    void rowsThatCannotBeMetGiveNothing() {
        BoxedProgram program = new BoxedProgram(new double[] {1, 2}, new double[] {5, 5});
        program.equal(new double[] {1, 1}, 11);

        assertThat(program.optimum()).isEmpty();
    }
}

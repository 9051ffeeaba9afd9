package org.linepack.realtime.remedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ChanceLadderTest {
    @Test
    void fromAnyGuessItFindsTheShareOfDrawsThatAreCut() {
        Random random = new Random(16);
        double[] draws =
                random.doubles(100_000).map(any -> random.nextGaussian()).toArray();
        for (double edge = -2.5; edge <= 2.5; edge += 0.07) {
            double least = edge;
            double percent = Arrays.stream(draws).filter(draw -> draw > least).count() / 1000.0;
            for (int guess = 0; guess <= 100; guess += 10) {
                AtomicInteger paths = new AtomicInteger();

                int found = ChanceLadder.percent(
                        guess, chance -> paths.incrementAndGet() > 0 && ChanceLadder.deviations(chance) > least);

                assertThat((double) found)
                        .as("beyond %s, from %d", least, guess)
                        .isCloseTo(percent, within(5.5));
                assertThat(paths).hasValueLessThanOrEqualTo(found == guess ? 2 : 6);
            }
        }
    }
}

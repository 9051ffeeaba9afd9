package org.linepack.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linepack.report.StudyOverview;

/** The tail of a study's days, against a distribution whose tail is known. */
class ShedTailTest {
    @Test
    void ofOneToAHundredTheWorstFiveAverage98() {
        ShedTail tail =
                ShedTail.of(IntStream.rangeClosed(1, 100).asDoubleStream()).orElseThrow();

        assertThat(tail.percentileMwh()).isEqualTo(new StudyOverview.Estimate(95, 90, 100));
        assertThat(tail.meanMwh().mean()).isCloseTo(98, within(1e-9));
    }

    @Test
    void fewDaysGiveNoTailOrNoUpperBound() {
        assertThat(ShedTail.of(DoubleStream.generate(() -> 1).limit(19))).isEmpty();
        assertThat(ShedTail.of(IntStream.range(0, 71).asDoubleStream())
                        .orElseThrow()
                        .percentileMwh()
                        .high())
                .isNaN();
        assertThat(ShedTail.of(IntStream.range(0, 72).asDoubleStream())
                        .orElseThrow()
                        .percentileMwh()
                        .high())
                .isEqualTo(71);
    }

    /** An exponential's 95th percentile is ln 20, and its mean beyond that is 1 more. */
    @Test
    void theIntervalsCoverTheTruthAboutAsOftenAsTheySay() {
        Random random = new Random(1);
        List<ShedTail> tails = Stream.generate(() -> ShedTail.of(
                                random.doubles(1000).map(u -> -Math.log(1 - u)))
                        .orElseThrow())
                .limit(300)
                .toList();
        double truth = Math.log(20);

        assertThat(tails)
                .filteredOn(tail -> tail.percentileMwh().low() <= truth
                        && truth <= tail.percentileMwh().high())
                .hasSizeBetween(275, 298);
        assertThat(tails)
                .filteredOn(tail -> tail.meanMwh().low() <= truth + 1
                        && truth + 1 <= tail.meanMwh().high())
                .hasSizeBetween(265, 298);
    }
}

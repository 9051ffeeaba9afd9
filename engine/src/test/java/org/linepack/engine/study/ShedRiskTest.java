package org.linepack.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.engine.results.DayOutcome;
import org.linepack.engine.results.ShedCause;
import org.linepack.engine.run.Journal;
import org.linepack.realtime.alarm.WarningScore;
import org.linepack.realtime.remedy.Calibration;

class ShedRiskTest {
    @Test
    void theIntervalsAreWilsonsAndStudents() {
        ShedRisk risk = of(0, 0, 0, 0, 0, 0, 10, 20, 30, 40);

        // Wilson: (p + z²/2n ± z·√(pq/n + z²/4n²)) / (1 + z²/n), with p = 0.4, n = 10 and z = 1.96.
        assertThat(risk.shedChancePercent().mean()).isEqualTo(40);
        assertThat(risk.shedChancePercent().low()).isCloseTo(16.82, within(0.01));
        assertThat(risk.shedChancePercent().high()).isCloseTo(68.73, within(0.01));
        // Student: 10 ± 2.2622·√(2000/9/10), whose lower end is below zero.
        assertThat(risk.expectedShedMwh().mean()).isCloseTo(10, within(1e-12));
        assertThat(risk.expectedShedMwh().low()).isZero();
        assertThat(risk.expectedShedMwh().high()).isCloseTo(20.664, within(0.001));
        assertThat(risk.fuelSharePercent()).isCloseTo(25, within(1e-9));
    }

    @Test
    void noShedInTwentyDaysIsNoProofOfSafety() {
        ShedRisk risk = of(new double[20]);

        assertThat(risk.shedChancePercent().high()).isCloseTo(100 * 3.8415 / 23.8415, within(0.01));
        assertThat(risk.expectedShedMwh().high()).isZero();
        assertThat(risk.worst()).isEmpty();
        assertThat(risk.riskiestHours()).isEmpty();
    }

    @Test
    void oneDayHasNoIntervalForItsMean() {
        assertThat(of(7).expectedShedMwh().mean()).isEqualTo(7);
        assertThat(of(7).expectedShedMwh().high()).isNaN();
    }

    @Test
    void theWorstDaysAndHoursComeFirst() {
        ShedRisk risk = of(3, 9, 1, 0, 9, 5, 7, 2);

        assertThat(risk.worst()).extracting(ShedRisk.Sample::scenario).containsExactly(2, 5, 7, 6, 1);
        assertThat(risk.riskiestHours()).containsExactly(19, 18);
        assertThat(risk.shedChancePercentByHour().get(18)).isEqualTo(87.5);
    }

    @Test
    void aJournalKeepsEveryBitAndForgetsWhatWasTorn(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("journal");
        try (Journal<DayOutcome> journal = new Journal<>(file, DayOutcome.class)) {
            journal.put(4, outcome(4));
            journal.put(3, outcome(Math.PI));
            journal.put(1, outcome(1));
        }
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.seek("{\"shedMwh\":".length());
            bytes.write('7');
            bytes.setLength(bytes.length() - 1);
        }
        try (Journal<DayOutcome> journal = new Journal<>(file, DayOutcome.class)) {
            assertThat(journal.get(1)).isEmpty();
            assertThat(journal.get(2)).isEmpty();
            assertThat(journal.get(3)).contains(outcome(Math.PI));
            assertThat(journal.get(4)).isEmpty();
        }
    }

    private static ShedRisk of(double... shedMwh) {
        ShedRisk risk = new ShedRisk();
        for (int s = 0; s < shedMwh.length; s++) {
            risk.add(1, s + 1, outcome(shedMwh[s]));
        }
        return risk;
    }

    private static DayOutcome outcome(double shedMwh) {
        List<Double> byHour = IntStream.range(0, 24)
                .mapToObj(hour -> shedMwh * (hour == 18 ? 0.4 : hour == 19 ? 0.6 : 0))
                .toList();
        return new DayOutcome(
                shedMwh,
                shedMwh / 4,
                Double.POSITIVE_INFINITY,
                byHour,
                new WarningScore(1, 2, 3, 4, 5),
                Map.of(ShedCause.PIPELINE, shedMwh / 4, ShedCause.OUTAGE, shedMwh / 2, ShedCause.CAPACITY, shedMwh / 4),
                10 * shedMwh,
                Calibration.NONE);
    }
}

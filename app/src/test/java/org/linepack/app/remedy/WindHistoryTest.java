package org.linepack.app.remedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.series.WindErrors;

/** The warning's error model is fitted to a case's history. This one is drawn with 20 MW and three hours. */
class WindHistoryTest {
    @TempDir
    Path folder;

    private Case read(double afterStartMw, String... overrides) {
        LocalDateTime start = LocalDateTime.parse("2024-06-01T00:00");
        Random random = new Random(3);
        double kept = Math.exp(-1.0 / 3);
        double errorMw = 0;
        StringBuilder forecast = new StringBuilder("time,W\n");
        StringBuilder actual = new StringBuilder("time,W\n");
        for (int hour = -60 * 24; hour <= 24; hour++) {
            errorMw = kept * errorMw + 20 * Math.sqrt(1 - kept * kept) * random.nextGaussian();
            forecast.append(start.plusHours(hour) + ",100\n");
            actual.append(start.plusHours(hour) + "," + (hour < 0 ? 100 + errorMw : afterStartMw) + "\n");
        }
        return new CaseFolder(folder)
                .yaml("""
                        start: 2024-06-01T00:00
                        forecast: forecast.csv
                        actual: actual.csv
                        power:
                          loads: {1: 200}
                          units: {G: {bus: 1, maxMw: 200, cost: {linear: 40}}}
                          wind: {W: {bus: 1, capacityMw: 200}}
                        """)
                .file("forecast.csv", forecast.toString())
                .file("actual.csv", actual.toString())
                .read(overrides);
    }

    @Test
    void theFitFindsTheProcessAndReadsNothingOfTheDayItself() {
        WindErrors fitted = WindErrors.of(WindErrors.fitted(read(100)));

        assertThat(fitted.totalDeviationMw()).isCloseTo(20, withinPercentage(10));
        assertThat(fitted.hours()).isCloseTo(3, withinPercentage(20));
        assertThat(WindErrors.of(WindErrors.fitted(read(0)))).isEqualTo(fitted);
    }

    @Test
    void aKeyOfTheCaseWins() {
        WindErrors fitted = WindErrors.of(WindErrors.fitted(read(100, "replay.windErrorPercent=25")));

        assertThat(fitted.totalDeviationMw()).isEqualTo(50);
        assertThat(fitted.hours()).isLessThan(4);
    }
}

package org.linepack.app.remedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.api.Linepack;
import org.linepack.dayahead.Method;
import org.linepack.events.IntervalResult;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;

/** G is planned at 50 MW on a hard contract, and alone makes up for a wind whose error has a deviation of 30 MW. */
class ContractWarningTest {
    @TempDir
    Path folder;

    private List<IntervalResult> replay(int hourlyPercent, String actualRows, String... overrides) {
        Case day = new CaseFolder(folder)
                .yaml("""
                        start: 2024-01-10T00:00
                        intervals: 60
                        forecast: forecast.csv
                        actual: {file: actual.csv, hold: true, maxGapMinutes: 600}
                        power:
                          loads: {1: 150}
                          units: {G: {bus: 1, maxMw: 200, cost: {linear: 40}, fuelKgPerMwh: 180}}
                          wind: {W: {bus: 1, capacityMw: 200}}
                        gas: {contracts: {K: {units: [G], cycles: none, hourlyPercent: %d}}}
                        """.formatted(hourlyPercent))
                .file("forecast.csv", "time,W\n2024-01-10T00:00,100\n2024-01-10T12:00,100\n")
                .file("actual.csv", "time,W\n2024-01-10T00:00,100\n" + actualRows)
                .read(overrides);
        return Linepack.replay(day, Linepack.plan(day, Method.IV_ADMM)).intervals();
    }

    @Test
    void theChanceIsThatOfPassingTheLimitInAnyInterval() {
        Random random = new Random(1);
        double kept = Math.exp(-1.0 / 72);
        int passed = 0;
        for (int draw = 0; draw < 20_000; draw++) {
            double errorMw = 0;
            for (int t = 0; t < 24 && errorMw <= 20.5; t++) {
                errorMw = kept * errorMw + 30 * Math.sqrt(1 - kept * kept) * random.nextGaussian();
            }
            passed += errorMw > 20.5 ? 1 : 0;
        }

        assertThat(replay(140, "2024-01-10T12:00,100\n").get(0).getCutChancePercent())
                .isCloseTo(passed / 200.0, within(5.0));
    }

    @Test
    void aCalmDayAtTheLimitHasAHighChanceAndNoWarning() {
        List<IntervalResult> calm = replay(100, "2024-01-10T12:00,100\n");

        assertThat(calm.get(0).getCutChancePercent()).isGreaterThanOrEqualTo(90);
        assertThat(calm).allMatch(result -> result.getWarning() == null);
    }

    /** Oil makes up for the first 4 MW that the contract refuses. The wind then falls by too little to force a test for itself. */
    @Test
    void adviceThatNothingWouldBeLostIsTestedAgainWhenLoadIsShed() {
        List<IntervalResult> results = replay(
                140,
                "2024-01-10T01:00,76\n2024-01-10T01:20,62\n2024-01-10T12:00,62\n",
                "power.units.Oil={bus: 1, maxMw: 17, cost: {linear: 140}}");
        IntervalResult shed = results.stream()
                .filter(result -> result.getPower().getShedMw() > 0.1)
                .findFirst()
                .orElseThrow();

        assertThat(results.get(shed.getInterval() - 1).getWarning().getRemedy().getShedMwh())
                .isLessThan(0.05);
        assertThat(shed.getWarning().getRemedy().getTestedIn()).isEqualTo(shed.getInterval());
    }
}

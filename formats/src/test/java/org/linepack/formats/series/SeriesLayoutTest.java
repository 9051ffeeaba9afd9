package org.linepack.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;

class SeriesLayoutTest {
    @TempDir
    Path folder;

    private CaseFolder farm(int intervals, String keys) {
        return new CaseFolder(folder).farm("2024-01-20T00:00", "UTC", intervals, keys);
    }

    /** Five-minute rows whose value is their number, but for those left out. */
    private static String rows(int count, IntPredicate kept) {
        return "time,W1\n"
                + IntStream.range(0, count)
                        .filter(kept)
                        .mapToObj(t -> Instant.parse("2024-01-20T00:00:00Z").plusSeconds(300L * t) + "," + t + "\n")
                        .collect(Collectors.joining());
    }

    @Test
    void quantitiesAreLinearAndLimitsHold() {
        Case day = farm(7, "")
                .series("time,W1,G1.maxMw\n2024-01-20T00:00,0,100\n2024-01-20T00:30,60,40")
                .read();
        assertThat(day.forecastAt(5).availableMw(0)).isEqualTo(50);
        assertThat(day.forecastAt(5).unitMaxMw(0)).isEqualTo(100);
        assertThat(day.forecastAt(6).unitMaxMw(0)).isEqualTo(40);
    }

    @Test
    void anOutageNeedsOnlyItsOwnRows() {
        Case day = farm(7, "")
                .series("time,W1,G1.maxMw\n2024-01-20T00:00,5,100\n2024-01-20T00:05,5,90\n2024-01-20T00:30,5,90")
                .file("out.csv", "time,G1.on,G1.maxMw\n2024-01-20T00:10,0,\n2024-01-20T00:20,true,30")
                .read("actual=out.csv");
        assertThat(IntStream.range(0, 7).mapToDouble(t -> day.actualAt(t).unitMaxMw(0)))
                .containsExactly(100.0, 90.0, 0.0, 0.0, 30.0, 30.0, 30.0);
    }

    @ParameterizedTest
    @CsvSource({"start, 0", "end, 1"})
    void anAverageStandsAtTheMiddleOfItsPeriod(String stamps, int firstHour) {
        double[] mw = farm(36, "stamps: " + stamps)
                .series("time,W1\n2024-01-20T0%d:00,10\n2024-01-20T0%d:00,70\n2024-01-20T0%d:00,10"
                        .formatted(firstHour, firstHour + 1, firstHour + 2))
                .wind();
        assertThat(new double[] {mw[0], mw[6], mw[12], mw[18], mw[35]}).containsExactly(10, 10, 40, 70, 10);
        assertThat(Arrays.stream(mw).sum() / 12).isCloseTo(90, within(1e-9));
    }

    @Test
    void aFiveMinuteAverageIsTheValueOfTheIntervalThatItSpans() {
        assertThat(farm(4, "stamps: end").series(rows(9, t -> true)).wind()).containsExactly(0, 1, 2, 3);
        assertThat(farm(4, "stamps: start").wind()).containsExactly(0, 0, 1, 2);
    }

    @Test
    void anotherDayCanBeLaidOnTheCase() {
        assertThat(farm(2, "start: 2014-07-02T12:00, timeZone: America/Chicago")
                        .series("time,W1\n2014-07-02T17:00Z,3\n2014-07-02T17:10Z,5")
                        .wind())
                .containsExactly(3, 4);
    }

    @Test
    void oneKeyOfAFileCanBeSetFromTheCommandLine() {
        assertThat(new CaseFolder(folder)
                        .sixBus()
                        .read("actual.scale=0.5")
                        .actualAt(0)
                        .availableMw(0))
                .isEqualTo(85.18 / 2);
    }

    @Test
    void hourlyBlocksCanBeHeld() {
        CaseFolder scratch =
                farm(24, "stamps: end, hold: true").series("time,W1\n2024-01-20T01:00,10\n2024-01-20T02:00,70");
        assertThat(Arrays.copyOfRange(scratch.wind(), 10, 14)).containsExactly(10, 10, 70, 70);
        CaseFolder.assertComesBack(scratch.read());
    }

    @Test
    void manyBadRowsAreCounted() {
        assertThat(farm(1, "").series(rows(30, t -> true).replace("Z,", "Z,x")).errors())
                .hasSize(11)
                .endsWith("series.csv:12: this row and 19 more have faults like these");
    }

    @Test
    void aShortGapIsFilledWithAWarningAndALongOneIsRefused() {
        CaseFolder scratch = farm(100, "").series(rows(100, t -> t < 20 || t > 31));
        assertThat(scratch.wind()[26]).isCloseTo(26, within(1e-9));
        assertThat(scratch.warnings())
                .containsExactly(
                        "series.csv:22: filled a gap in the series 'W1' from 2024-01-20 01:35 to 2024-01-20 02:40 with a straight line");
        scratch.series(rows(100, t -> t < 20 || t > 32));
        assertThat(scratch.error())
                .startsWith("series.csv:22: the series 'W1' has a gap")
                .contains("maxGapMinutes");
        assertThat(scratch.warnings("forecast.maxGapMinutes=90")).hasSize(1);
        assertThat(scratch.warnings("intervals=20")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "n/a", "#N/A", "-"})
    void aBlankIsAGapAndNeverAZero(String blank) {
        CaseFolder scratch = farm(10, "").series(rows(10, t -> true).replace(",4\n", "," + blank + "\n"));
        assertThat(scratch.wind()[4]).isEqualTo(4);
        assertThat(scratch.warnings()).singleElement().asString().contains("filled a gap");
    }

    @Test
    void aSeriesMayEndOneRowEarlyButNoMore() {
        CaseFolder scratch = farm(11, "").series(rows(10, t -> true));
        assertThat(scratch.warnings()).singleElement().asString().contains("its nearest value is held");
        assertThat(scratch.error("intervals=12")).contains("does not cover the day");
    }

    @Test
    void filesOfOneSeriesAreJoinedUnlessTheyDisagree() {
        CaseFolder scratch = farm(20, "").series(rows(20, t -> t >= 9)).file("early.csv", rows(10, t -> true));
        assertThat(scratch.wind("forecast=[series.csv, early.csv]"))
                .containsExactly(IntStream.range(0, 20).asDoubleStream().toArray());
        assertThat(scratch.file("early.csv", rows(10, t -> true).replace(",9", ",8"))
                        .error("forecast=[series.csv, early.csv]"))
                .startsWith(
                        "early.csv:11: the series 'W1' has two values for 2024-01-20 00:45: 8 here and 9 at series.csv:2");
    }

    @Test
    void longFormIsFilteredPartedAndSummed() {
        String text = """
                when,market,zone,mw
                2024-01-20 00:05,DA,north,2
                2024-01-20 00:00,RT,north,900
                2024-01-20 00:00,DA,south,10
                2024-01-20 00:00,DA,north,1
                2024-01-20 00:05,DA,south,20
                """;
        assertThat(farm(2, "where: {market: da}, nameColumn: zone, columns: {W1: [north, south]}")
                        .series(text)
                        .wind())
                .containsExactly(11, 22);
        assertThat(farm(2, "columns: {W1: mw}").error()).contains("two values", "'where'", "'nameColumn'");
        assertThat(farm(2, "where: {market: ID}").error()).endsWith("where that column has 'DA', 'RT'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,W1                  | unit: kW               | 3
            time,W1 (kW)             |                        | 3
            time,W1 [GW]             | scale: 0.001           | 3000
            time,W1\\n,kW             |                        | 3
            time,W1                  | unit: MWh, stamps: start | 6000
            """)
    void unitsComeFromTheKeyTheHeadingOrTheRowBelowIt(String header, String keys, double mw) {
        assertThat(farm(1, keys == null ? "" : keys)
                        .series(header.replace("\\n", "\n") + "\n2024-01-20T00:00,3000\n2024-01-20T00:30,3000")
                        .wind())
                .containsExactly(new double[] {mw}, within(1e-9));
    }

    @Test
    void gasUnitsAreConvertedAndAWrongKindIsRefused() {
        CaseFolder scratch =
                new CaseFolder(folder).yaml("""
                {start: 2024-01-20, intervals: 1, forecast: {file: series.csv, normDensity: 0.8},
                 gas: {junctions: {a: {minBar: 1, maxBar: 90}}, suppliers: {S: {junction: a}}, demands: {H: {junction: a}}}}
                """).series("time,H (1000m³/h),S.pressureBar (barg)\n2024-01-20,45,50");
        assertThat(scratch.read().forecastAt(0).demandKgPerS(0)).isCloseTo(10, within(1e-12));
        assertThat(scratch.read().forecastAt(0).supplierBar(0)).hasValue(51.01325);
        assertThat(scratch.error("forecast.normDensity=null")).contains("needs a 'normDensity'");
        assertThat(scratch.series("time,H (MW)\n2024-01-20,45").error())
                .endsWith("is in MW, which is no unit of mass flow");
    }

    @Test
    void anUnreadColumnIsAWarningAndAnUnreadFileAnError() {
        CaseFolder scratch = farm(1, "").series("time,W1,G1.maxMW2\n2024-01-20,5,junk");
        assertThat(scratch.warnings())
                .containsExactly("series.csv:1: nothing reads the column 'G1.maxMW2'; the nearest is 'G1.maxMw'");
        assertThat(scratch.file("a.csv", "time,W2\n2024-01-20,5").error("actual=a.csv"))
                .startsWith("a.csv:1: nothing reads this file")
                .contains("'W1'");
    }

    @Test
    void aWholeIdWinsOverAField() {
        Case day = farm(1, "")
                .series("time,W1,G1.maxMw\n2024-01-20,5,7")
                .read("power.solar={G1.maxMw: {bus: 1, capacityMw: 9}}");
        assertThat(day.forecastAt(0).availableMw(1)).isEqualTo(7);
        assertThat(day.forecastAt(0).unitMaxMw(0)).isEqualTo(1e6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,W1,G1.on\\n2024-01-20,1,0.5        | series.csv:2: 'G1.on' must be 1 or 0, but is '0.5'
            time,W1\\n2024-01-20,about 5            | series.csv:2: 'W1' must be a number, but is 'about 5'
            time,W1\\n2024-01-20,inf                | series.csv:2: 'W1' must be a number, but is 'inf'
            time,W1\\n2024-01-20,1,250.5            | series.csv:2: this row has 3 cells, but the header has 2
            time,load,W1\\n2024-01-20,5             | series.csv:2: this row has 2 cells, but the header has 3
            time,W1,w1\\n2024-01-20,1,2\\n2024-02-30,1,2 | series.csv:3: '2024-02-30' is not a date
            time,W1,W1\\n2024-01-20,1,2             | series.csv:1: two columns are named 'W1'
            time,W1                                | series.csv:1: the file has a header but no rows
            t,W1\\n0,5                              | series.csv:1: found no time column
            date,hour,W1\\n2024-01-20,3,5           | series.csv:1: the column 'hour' has neither 0 nor 24
            date,period,W1\\n2024-01-20,3,5         | series.csv:1: the column 'period' never reaches the end of a day
            time (CET),W1\\n2024-01-20,5            | series.csv:1: 'time (CET)' may be on standard time all year
            """)
    void refusesByLineAndCause(String text, String error) {
        assertThat(farm(1, "").series(text.replace("\\n", "\n")).error()).startsWith(error);
    }
}

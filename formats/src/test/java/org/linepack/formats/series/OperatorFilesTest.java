package org.linepack.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.testing.TestFiles;

/** Each expected value is a cell of the operator's own file. */
class OperatorFilesTest {
    @TempDir
    Path folder;

    private Case read(String file, String start, String zone, Object intervals, String keys) {
        return new CaseFolder(folder)
                .farm(start, zone, intervals, keys)
                .read("forecast.file=" + TestFiles.shared("data/" + file));
    }

    /** A cell of the one row that begins so and has some text in it, found without the reader. */
    private static double cell(String file, String rowStart, String containing, int column) {
        List<String> rows = CaseFolder.text(TestFiles.shared("data/" + file))
                .lines()
                .filter(row -> row.startsWith(rowStart) && row.contains(containing))
                .toList();
        assertThat(rows).hasSize(1);
        return Double.parseDouble(rows.get(0).split("[,\t]", -1)[column]);
    }

    private static double wind(Case day, String time) {
        return CaseFolder.at(day, day.forecast(), "W1", time);
    }

    @Test
    void bpaHistory() {
        String file = "operators/bpa-2014.csv";
        String keys = "columns: {W1: 'total wind generation in BPA control area (MW; SCADA 79687)'}";
        Case day = read(file, "2014-07-02", "America/Los_Angeles", null, keys);
        for (int t = 0; t < 288; t++) {
            assertThat(wind(day, day.horizon().iso(t)))
                    .isEqualTo(cell(file, "07/02/14 " + day.horizon().clock(t), "", 2));
        }
        assertThatThrownBy(() -> read(file, "2014-07-03", "America/Los_Angeles", null, keys))
                .hasMessageContaining("has a gap from 2014-07-02 23:55 to 2014-12-27 00:00");
    }

    @Test
    void bpaLive() {
        String file = "operators/bpa-live.csv";
        Case day = read(file, "2014-04-15T10:10", "America/Los_Angeles", 12, "columns: {W1: Wind, load: Load}");
        assertThat(wind(day, "2014-04-15T10:15-07:00")).isEqualTo(cell(file, "04/15/2014 10:15", "", 2));
        assertThat(day.forecastAt(0).loadMw()).isEqualTo(cell(file, "04/15/2014 10:10", "", 1));
        assertThatThrownBy(() -> read(file, "2014-04-15T10:10", "America/Los_Angeles", 17, "columns: {W1: Wind}"))
                .hasMessageContaining("does not cover");
    }

    @Test
    void nyiso() {
        String file = "operators/nyiso-fuel-mix.csv";
        Case day = read(
                file,
                "2017-11-22T05:00",
                "UTC",
                288,
                "nameColumn: Fuel Category, valueColumn: Gen MW, columns: {W1: Wind}");
        for (String clock : List.of("00:05:00", "00:07:34", "12:00:00", "23:55:00")) {
            assertThat(wind(day, "2017-11-22T" + clock + "-05:00"))
                    .isEqualTo(cell(file, "11/22/2017 " + clock, "Wind", 3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", time: INTERVALENDTIME_GMT", ", time: [OPR_DT, OPR_HR]"})
    void caiso(String timeKey) {
        String file = "operators/caiso-forecast.csv";
        Case day = read(
                file,
                "2025-02-05",
                "America/Los_Angeles",
                null,
                "where: {RENEWABLE_TYPE: Wind}, nameColumn: TRADING_HUB, valueColumn: MW, columns: {W1: [NP15, SP15]}"
                        + timeKey);
        for (int hour = 1; hour <= 24; hour++) {
            String row = "2025-02-05," + hour + ",";
            assertThat(wind(day, day.horizon().iso(12 * hour - 6)))
                    .isEqualTo(cell(file, row, "NP15,Wind", 11) + cell(file, row, "SP15,Wind", 11));
        }
    }

    @Test
    void ercot() {
        String file = "operators/ercot-wind.csv";
        Case day = read(file, "2025-03-12", "America/Chicago", null, "columns: {W1: SYSTEM_WIDE_GEN}");
        for (int hour = 1; hour <= 24; hour++) {
            assertThat(wind(day, day.horizon().iso(12 * hour - 6)))
                    .isEqualTo(cell(file, "03/12/2025," + (hour < 10 ? "0" : "") + hour + ",", "", 2));
        }
    }

    @Test
    void rtsPeriods() {
        String file = "rts-gmlc/REAL_TIME_wind.csv";
        Case day = read(file, "2020-07-16", "UTC", null, "stamps: instant, columns: {W1: 317_WIND_1}");
        assertThat(wind(day, "2020-07-16T00:00Z")).isEqualTo(cell(file, "2020,7,16,1,", "", 5));
        assertThat(wind(day, "2020-07-16T23:55Z")).isEqualTo(cell(file, "2020,7,16,288,", "", 5));
    }

    @Test
    void rtsFlexHasAColumnForEachHour() {
        String file = "rts-gmlc/DAY_AHEAD_regional_Flex_Up.csv";
        assertThat(wind(read(file, "2020-07-16", "UTC", null, "columns: {W1: value}"), "2020-07-16T17:30Z"))
                .isEqualTo(cell(file, "2020,7,16,", "", 2 + 18));
    }
}

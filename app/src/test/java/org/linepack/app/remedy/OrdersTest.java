package org.linepack.app.remedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.formats.testing.CaseFolder;

/** What each order does on a calm day, given through {@code --actions}. G alone serves the load in the plan. */
class OrdersTest {
    private static final String CASE = """
            start: 2024-01-10T00:00
            intervals: 36
            initial: {hoursOn: {Peak: -9}}
            power:
              shedCost: 1000
              loads: {1: 60}
              units:
                G: {bus: 1, maxMw: 100, cost: {linear: 40}, junction: c, fuelKgPerMwh: 180,
                    backupFuel: {tankMwh: 500, extraCostPerMwh: 100, switchMinutes: 10}}
                Coal: {bus: 1, maxMw: 25, cost: {linear: 60}}
                Peak: {bus: 1, minMw: 10, maxMw: 20, cost: {constant: 50, linear: 150}, commit: {startCost: 300, startMinutes: 15, minUpHours: 0.5}}
              batteries: {B: {bus: 1, maxMw: 12, capacityMwh: 20, initialMwh: 11, roundTripPercent: 81}}
            gas:
              junctions: {a: &j {minBar: 30, maxBar: 50}, b: *j, b2: {minBar: 30, maxBar: 60}, c: {minBar: 40, maxBar: 60}}
              pipes:
                P1: {from: a, to: b, lengthKm: 20, diameterM: 0.4, friction: 0.01}
                P2: {from: b2, to: c, lengthKm: 20, diameterM: 0.4, friction: 0.01}
              compressors: {C: {from: b, to: b2, maxRatio: 2}}
              suppliers: {S: {junction: a, maxKgPerS: 40, price: 0.2}}
            """;
    private static final String HEADER = "time,action,element,until,user\n";

    @TempDir
    Path folder;

    private CliRun run(String file, String out) {
        return CliRun.of(
                "run", folder, "--kafka", "none", "--actions", folder.resolve(file), "--out", folder.resolve(out));
    }

    /** Each is an action and an element, from 01:00 until 02:00. */
    private Results ordered(String... orders) {
        StringBuilder rows = new StringBuilder(HEADER);
        Stream.of(orders).forEach(order -> rows.append("2024-01-10T01:00," + order + ",2024-01-10T02:00,=desk 1\n"));
        new CaseFolder(folder).yaml(CASE).file("orders.csv", rows.toString());
        run("orders.csv", "out").exits(0);
        Results results = new Results(folder.resolve("out"));
        results.assertBalanced();
        return results;
    }

    private static List<Double> at(List<Row> rows, String column, String... clocks) {
        return Stream.of(clocks)
                .map(clock -> rows.stream()
                        .filter(row -> row.clock().equals(clock))
                        .findFirst()
                        .orElseThrow())
                .map(row -> Math.round(100 * row.number(column)) / 100.0)
                .toList();
    }

    private static List<Double> mw(Results results, String unit, String... clocks) {
        return at(results.rows("dispatch.csv", "unit", unit), "mw", clocks);
    }

    @Test
    void aUnitThatSavesFuelGivesOnlyWhatTheOthersCannot() {
        Results results = ordered("save fuel,G");

        assertThat(mw(results, "G", "00:55", "01:00", "01:55", "02:00")).containsExactly(60.0, 35.0, 35.0, 60.0);
        assertThat(results.number("replay", "shedMwh")).isZero();
    }

    @Test
    void aStartComesAfterItsNoticeAndLastsAsOrdered() {
        Results results = ordered("start,Peak", "save fuel,G");

        assertThat(mw(results, "Peak", "01:10", "01:20", "01:55", "02:05")).containsExactly(0.0, 20.0, 20.0, 0.0);
        assertThat(results.number("replay", "startCostUsd")).isEqualTo(300);
        assertThat(results.rows("actions.csv"))
                .extracting(row -> row.text("action"))
                .containsExactly("start", "save fuel");
    }

    /** It stores 0.9 MWh in an interval, so the 9 MWh of room take ten. */
    @Test
    void aBatteryFillsAndThenGoesBackToItsPlan() {
        List<Row> battery = ordered("charge battery,B").rows("batteries.csv");

        assertThat(at(battery, "storedMwh", "00:55", "01:20", "01:45", "01:55", "02:55"))
                .containsExactly(11.0, 15.5, 20.0, 20.0, 11.0);
    }

    @Test
    void aSwitchedUnitGoesBackOnlyAfterItsLeastStay() {
        Results results = ordered("switch fuel,G");

        assertThat(results.number("replay", "backupMwh")).isCloseTo(60 * 70 / 60.0, within(0.01));
        assertThat(results.rows("actions.csv"))
                .extracting(row -> row.clock() + " " + row.text("action"))
                .containsExactly("01:00 switch fuel", "02:10 return to gas");
    }

    @Test
    void aSetPointClimbsHalfABarAnIntervalAndTheTablesFollow() {
        Results results = ordered("raise set point,C");
        List<Double> bar = at(results.rows("pressures.csv", "junction", "b2"), "bar", "00:55", "01:05");

        assertThat(bar.get(1)).isCloseTo(Math.min(60, bar.get(0) + 1), within(0.011));
        assertThat(bar.get(1)).isGreaterThan(bar.get(0) + 0.5);
        assertThat(results.column("compressors.csv", "outletBar"))
                .containsExactly(results.rows("pressures.csv", "junction", "b2").stream()
                        .mapToDouble(row -> row.number("bar"))
                        .toArray());
    }

    @Test
    void anOrderGetsTheFiguresOfWhatItDidOrSaysThatItDidNothing() {
        new CaseFolder(folder).yaml(CASE).file("orders.csv", HEADER + """
                2024-01-10T01:00,switch fuel,G,2024-01-10T02:00,me
                2024-01-10T02:50,start,Peak,2024-01-10T03:00,me
                2024-01-10T02:00,save fuel,G,2024-01-10T03:00,
                """);

        CliRun said = run("orders.csv", "out").exits(0);

        List<Row> actions = new Results(folder.resolve("out")).rows("actions.csv", "user", "me");
        assertThat(actions.get(0).number("costUsd")).isCloseTo(70 * 100, within(0.01));
        assertThat(actions.get(1).text("because")).contains("not carried out");
        assertThat(said.out())
                .contains("The order \"start\" to Peak at 02:50 did nothing: the unit could not come on in time.");
        assertThat(said.err()).contains("orders.csv:4", "names no user");
    }

    @Test
    void shedDuringASwitchNamesTheSwitch() {
        new CaseFolder(folder)
                .yaml(CASE.replace("switchMinutes: 10", "switchMinutes: 10, switchMw: 5"))
                .file("orders.csv", HEADER + "2024-01-10T01:00,switch fuel,G,2024-01-10T02:00,me\n");

        run("orders.csv", "out").exits(0);

        assertThat(new Results(folder.resolve("out"))
                        .rows("alarms.csv", "id", "load-shed")
                        .get(0)
                        .text("message"))
                .contains("G is switching fuel, and gives at most 5 MW")
                .doesNotContain("More gas");
    }

    @Test
    void aRunsOwnActionsGiveTheSameDay() {
        Results first = ordered("start,Peak", "switch fuel,G", "lower set point,C");

        run("out/actions.csv", "again").exits(0);

        for (String file : List.of("actions.csv", "dispatch.csv", "pressures.csv", "alarms.csv")) {
            assertThat(folder.resolve("again").resolve(file))
                    .hasSameTextualContentAs(first.folder().resolve(file));
        }
        assertThat(first.rows("actions.csv").get(0).text("user")).isEqualTo("'=desk 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2024-01-10T01:00,stop,G,2024-01-10T02:00,me       | 'stop' is no action
            2024-01-10T01:00,start,G,2024-01-10T02:00,me      | needs a unit with a commit key, and 'G' is none
            2024-01-10T01:02,start,Peak,2024-01-10T02:00,me   | not on the run's five-minute grid
            2024-01-11T01:00,start,Peak,2024-01-11T02:00,me   | must lie within the run
            2024-01-10T02:00,start,Peak,2024-01-10T01:00,me   | cannot end before it begins
            2024-01-10T01:00,start,Peak,,me                   | until:
            """)
    void aBadOrderIsRefusedWithItsLine(String row, String cause) {
        new CaseFolder(folder).yaml(CASE).file("orders.csv", HEADER + row + "\n");

        assertThat(run("orders.csv", "out").exits(2).err()).contains("orders.csv:2", cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFileWithNoOperatorsOrderIsRefused() {
        new CaseFolder(folder)
                .yaml(CASE)
                .file("orders.csv", HEADER + "2024-01-10T01:00,start,Peak,2024-01-10T02:00,\n");

        assertThat(run("orders.csv", "out").exits(2).err()).contains("no row names a user");
    }
}

package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.contract.Contract;
import org.linepack.model.testing.Seeds;

/** Runs that follow one another, judged from their files as if they were one. The seeded ones are of three hours each. */
class SeveralDaysTest {
    private static final String STARVED = """
            start: 2024-01-10T00:00
            timeZone: America/Chicago
            actual: actual.csv
            power:
              shedCost: 1000
              loads: {1: 50}
              units: {G: {bus: 1, minMw: 20, maxMw: 100, cost: {linear: 40}, fuelKgPerMwh: 180}}
            gas: {contracts: {K: {units: [G]}}}
            """;

    @TempDir
    Path folder;

    private int days;

    static IntStream seeds() {
        return Seeds.between(17001, 17016);
    }

    private void study(int count, Object... options) {
        days = count;
        CliRun.of(Stream.concat(
                                Stream.of("study", folder, "--days", count, "--out", folder.resolve("out")),
                                Stream.of(options))
                        .toArray())
                .exits(0);
    }

    private Results day(int number) {
        return new Results(folder.resolve("out/day-" + number));
    }

    private List<Row> all(String file) {
        return IntStream.rangeClosed(1, days)
                .boxed()
                .flatMap(number -> day(number).rows(file).stream())
                .toList();
    }

    private List<Row> all(String file, String column, String id) {
        return all(file).stream().filter(row -> row.text(column).equals(id)).toList();
    }

    @Test
    void gasEnergyStoresAndTanksBalanceAcrossEachJoin() {
        balance(17000, 36, 3);
    }

    @Tag("large")
    @ParameterizedTest
    @MethodSource("seeds")
    void soTheyDoOnOtherCases(int seed) {
        balance(seed, 36, 4);
    }

    @Tag("large")
    @Test
    void soTheyDoOverWholeDays() {
        balance(17100, 288, 3);
    }

    private void balance(int seed, int intervals, int runs) {
        Case first = SeededStorm.write(folder, seed, intervals, runs).read();
        study(runs);

        List<Row> gas = all("gas.csv");
        List<Row> balance = all("balance.csv");
        List<Row> battery = all("batteries.csv");
        List<Row> tank = all("backup-fuel.csv");
        List<Row> dual = all("dispatch.csv", "unit", "G2");
        assertThat(gas).hasSize(intervals * runs);
        double storedMwh = 10;
        double tankMwh = first.initialTankMwh(2);
        for (int t = 0; t < gas.size(); t++) {
            String time = gas.get(t).text("time");
            Row now = gas.get(t);
            double inflowKg =
                    300 * (now.number("suppliedKgPerS") - now.number("heatKgPerS") - now.number("fuelKgPerS"));
            assertThat(
                            t == 0
                                    ? inflowKg
                                    : now.number("linepackKg") - gas.get(t - 1).number("linepackKg"))
                    .as(time)
                    .isCloseTo(inflowKg, within(1e-3));
            double mw = battery.get(t).number("mw");
            Row power = balance.get(t);
            assertThat(power.number("thermalMw") + power.number("renewableMw") + power.number("shedMw") + mw)
                    .as(time)
                    .isCloseTo(power.number("demandMw"), within(1e-4));
            storedMwh -=
                    (mw > 0 ? mw / Math.sqrt(SeededStorm.ROUND_TRIP) : mw * Math.sqrt(SeededStorm.ROUND_TRIP)) / 12;
            assertThat(battery.get(t).number("storedMwh")).as(time).isCloseTo(storedMwh, within(1e-4));
            tankMwh -= tank.get(t).text("fuel").equals("gas") ? 0 : dual.get(t).number("mw") / 12;
            assertThat(tank.get(t).number("tankMwh")).as(time).isCloseTo(tankMwh, within(1e-4));
        }
        assertMinimumRun(all("replay-commitment.csv", "unit", "Peak"));
        assertContract(first.gas().contracts().get(0), all("nominations.csv", "contract", "K1"));
    }

    /** Peak runs for two hours or more, whichever runs they fall in. */
    private static void assertMinimumRun(List<Row> rows) {
        Instant started = null;
        for (Row row : rows) {
            Instant time = OffsetDateTime.parse(row.text("time")).toInstant();
            if (row.number("on") > 0) {
                started = started == null ? time : started;
            } else if (started != null) {
                assertThat(Duration.between(started, time)).isGreaterThanOrEqualTo(Duration.ofHours(2));
                started = null;
            }
        }
    }

    /** Within a gas day, which starts at 09:00 Central, the rate never falls and the take stays within both limits. */
    private static void assertContract(Contract contract, List<Row> rows) {
        Map<LocalDate, List<Row>> byGasDay = rows.stream()
                .collect(Collectors.groupingBy(row -> OffsetDateTime.parse(row.text("time"))
                        .atZoneSameInstant(contract.calendar().zone())
                        .toLocalDateTime()
                        .minusHours(9)
                        .toLocalDate()));
        for (List<Row> gasDay : byGasDay.values()) {
            assertThat(gasDay.stream().map(row -> row.number("scheduledKgPerS")).toList())
                    .isSorted();
            assertThat(300
                            * gasDay.stream()
                                    .mapToDouble(row -> row.number("takenKgPerS"))
                                    .sum())
                    .isLessThan(contract.maxKgPerDay() + 1);
            assertThat(gasDay)
                    .allMatch(row -> row.number("takenKgPerS")
                            <= contract.hourlyPercent() / 100 * row.number("scheduledKgPerS") + 2e-5);
        }
    }

    private void starved(String actualCsv, Object... options) {
        new CaseFolder(folder).yaml(STARVED).file("actual.csv", actualCsv);
        study(2, options);
    }

    @Test
    void aTripAndItsAlarmsGoOnPastMidnight() {
        starved(
                "time,K.sharePercent\n2024-01-10T23:30,0\n2024-01-10T23:35,100\n",
                "--set",
                "power.units.G.restartMinutes=90");

        assertThat(day(1).number("replay", "shedMwh")).isCloseTo(25, within(1e-3));
        assertThat(day(2).number("replay", "shedMwh")).isCloseTo(50, within(1e-3));
        assertThat(day(2).rows("alarms.csv", "id", "load-shed"))
                .extracting(row -> row.clock() + " " + row.text("state"))
                .containsExactly("00:00 updated", "01:15 cleared");
        assertThat(day(2).rows("alarms.csv", "id", "load-shed").get(0).text("message"))
                .contains("since 23:30");
    }

    @Test
    void aCutThatLastsPastMidnightCountsOnce() {
        starved("time,K.sharePercent\n2024-01-10T23:00,50\n2024-01-11T01:00,100\n");

        assertThat(new Results(folder.resolve("out"))
                        .summary("study")
                        .required("warnings")
                        .required("cuts")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aSwitchOfFuelGoesOnPastMidnightAndItsDayReplaysAlone() throws IOException {
        String tank = "power.units.G.backupFuel={tankMwh: 900, extraCostPerMwh: 100, switchMinutes: 30, switchMw: 0}";
        starved("time,K.sharePercent\n2024-01-10T23:40,0\n2024-01-11T06:00,100\n", "--set", tank);
        CliRun.of(
                        "replay",
                        folder,
                        "--set",
                        tank,
                        "--day",
                        2,
                        "--plan",
                        day(2).folder(),
                        "--kafka",
                        "none",
                        "--out",
                        folder.resolve("alone"))
                .exits(0);

        assertThat(all("backup-fuel.csv"))
                .filteredOn(row -> row.text("fuel").equals("switching"))
                .hasSize(6);
        for (String file : List.of("dispatch.csv", "nominations.csv", "alarms.csv")) {
            assertThat(folder.resolve("alone").resolve(file))
                    .hasSameTextualContentAs(day(2).folder().resolve(file));
        }
    }

    @Test
    void aRenominationHoldsUntilItsGasDayEnds() {
        String load = IntStream.rangeClosed(0, 48)
                .mapToObj(h -> LocalDateTime.parse("2024-01-10T00:00").plusHours(h) + "," + (h < 17 ? 50 : 80) + "\n")
                .collect(Collectors.joining("", "time,load\n", ""));
        starved(load);

        List<Row> next = day(2).rows("nominations.csv");
        assertThat(next.subList(0, 108))
                .allMatch(row ->
                        row.text("cycle").equals("intraday 3") && Math.abs(row.number("takenKgPerS") - 4) < 1e-5);
        assertThat(next.get(108).number("scheduledKgPerS")).isCloseTo(2.5, within(1e-5));
    }
}

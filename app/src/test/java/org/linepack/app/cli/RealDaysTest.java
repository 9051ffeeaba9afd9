package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** Runs the cases of {@code docs/real-days.md} as they are printed there, and days on which the clocks change. */
class RealDaysTest {
    @TempDir
    Path folder;

    /** The block of the manual that begins with a comment, after copying the public files that it names beside the case. */
    private String documented(String title, String dataFolder) throws IOException {
        String manual = Files.readString(TestFiles.project("docs/real-days.md"));
        int from = manual.indexOf("# " + title + "\n", manual.indexOf("```yaml\n# " + title));
        String yaml = manual.substring(from, manual.indexOf("```", from));
        for (Matcher name = Pattern.compile("(?:file|nomination): ([\\w.-]+)").matcher(yaml); name.find(); ) {
            if (!Files.exists(folder.resolve(name.group(1)))) {
                Files.copy(TestFiles.shared("data/" + dataFolder + "/" + name.group(1)), folder.resolve(name.group(1)));
            }
        }
        return yaml;
    }

    private Results run(String yaml) throws IOException {
        Files.writeString(folder.resolve("case.yaml"), yaml);
        CliRun.of("run", folder, "--kafka", "none", "--out", folder.resolve("out"))
                .exits(0);
        Results results = new Results(folder.resolve("out"));
        results.assertBalanced();
        return results;
    }

    /** The sum of some columns over the rows that begin so, found without the reader. */
    private double[] cells(String file, String rowStart, int... columns) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(row -> row.startsWith(rowStart))
                .mapToDouble(row -> Arrays.stream(columns)
                        .mapToDouble(c -> Double.parseDouble(row.split(",", -1)[c]))
                        .sum())
                .toArray();
    }

    @Test
    void aMeteredBpaDayReplaysOnSixBus() throws IOException {
        CliRun.of("init", folder).exits(0);
        String sixBus = Files.readString(folder.resolve("case.yaml")).replaceAll("(?m)^(forecast|actual): .*\n", "");
        Results results = run(sixBus + documented("BPA on six-bus", "operators"));
        double[] windMw = cells("bpa-2014.csv", "06/29/14", 2);
        double[] sunMw = cells("forecast.csv", "2024", 3);
        List<Results.Row> balance = results.rows("balance.csv");
        assertThat(balance).hasSize(288);
        for (int t = 0; t < 288; t++) {
            assertThat(balance.get(t).number("renewableMw") + balance.get(t).number("curtailedMw"))
                    .isCloseTo(0.0288 * windMw[t] + sunMw[t], within(1e-4));
        }
        assertThat(results.summary("plan").required("certified").asBoolean()).isTrue();
    }

    @Test
    @Tag("large")
    void aDayOfRtsGmlcKeepsItsPublishedCommitment() throws IOException {
        Results results = run(documented("RTS-GMLC", "rts-gmlc"));
        double hourlyMwh = Arrays.stream(cells("DAY_AHEAD_regional_Load.csv", "2020,7,16,", 4, 5, 6))
                .sum();
        // An hourly commitment lets turbines jump to full output on the hour. Here they ramp, which sheds a little.
        assertThat(results.number("plan", "shedMwh")).isLessThan(1e-4 * hourlyMwh);
        assertThat(results.number("replay", "demandMwh")).isCloseTo(hourlyMwh, withinPercentage(0.05));
        String commitment = "PLEXOS_DA_solution_commitment.csv";
        List<String> units = List.of(Files.readAllLines(folder.resolve(commitment))
                .get(0)
                .replace("\"", "")
                .split(",", -1));
        Map<String, List<Results.Row>> dispatch =
                results.rows("dispatch.csv").stream().collect(Collectors.groupingBy(row -> row.text("unit")));
        for (String unit :
                units.stream().filter(id -> id.matches(".*_(CC|CT|STEAM)_.*")).toList()) {
            double[] on = cells(commitment, "2020-07-16", units.indexOf(unit));
            for (int t = 0; t < 288; t++) {
                assertThat(dispatch.get(unit).get(t).number("mw") > 1)
                        .as("%s in interval %d", unit, t)
                        .isEqualTo(on[t / 12] == 1);
            }
        }
    }

    @Test
    void gasLib134RunsAsDocumented() throws IOException {
        Files.writeString(folder.resolve("case.yaml"), documented("GasLib-134", "gaslib"));
        CliRun.of("gas", folder, "--out", folder.resolve("out")).exits(0);
        assertThat(new Results(folder.resolve("out")).rows("pressures.csv", "junction", "node_66"))
                .allSatisfy(row -> assertThat(row.number("bar")).isCloseTo(37, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"2024-03-10, 23, -05:00", "2024-11-03, 25, -06:00"})
    void aDayOnWhichTheClocksChangeHasItsEnergy(LocalDate date, int hours, String lastOffset) throws IOException {
        // Hours ending, named by the clock. The load is 100 MW but for 160 MW in the third hour of the real day.
        StringBuilder load = new StringBuilder("Date,Hour Ending,load\n");
        for (int hour = 1; hour <= hours; hour++) {
            load.append(date + "," + (hour <= 2 ? hour : hour + 24 - hours) + "," + (hour == 3 ? 160 : 100) + "\n");
        }
        Files.writeString(folder.resolve("load.csv"), load);
        Results results = run("""
                start: %s
                timeZone: America/Chicago
                forecast: load.csv
                power:
                  loads: {1: 1}
                  units: {"=G1": {bus: 1, maxMw: 200, cost: {linear: 40}, junction: b, fuelKgPerMwh: 150}}
                gas:
                  junctions: {a: {minBar: 30, maxBar: 50}, b: {minBar: 30, maxBar: 50}}
                  pipes: {p: {from: a, to: b, lengthKm: 10, diameterM: 0.4, friction: 0.01}}
                  suppliers: {S: {junction: a, price: 0.2}}
                """.formatted(date));
        double mwh = 100 * hours + 60;
        assertThat(results.number("plan", "thermalMwh")).isCloseTo(mwh, within(1e-3));
        assertThat(results.number("replay", "demandMwh")).isCloseTo(mwh, within(1e-6));
        assertThat(results.number("replay", "fuelDeliveredKg")).isCloseTo(150 * mwh, within(1.0));
        List<Results.Row> dispatch = results.rows("dispatch.csv");
        assertThat(dispatch)
                .hasSize(12 * hours)
                .extracting(row -> row.text("time"))
                .doesNotHaveDuplicates()
                .endsWith(date + "T23:55:00" + lastOffset);
        assertThat(dispatch.get(0).text("unit"))
                .as("a name that a spreadsheet would run")
                .isEqualTo("'=G1");
    }
}

package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.model.testing.TestFiles;

/** The example's lesson, and the manual's run of it on February 2021. */
@Tag("large")
class ColdSnapTest {
    private static final Path EXAMPLE = TestFiles.project("examples/cold-snap");

    @TempDir
    Path folder;

    private String said;

    private Results run(Path path) {
        said = CliRun.of("run", path, "--kafka", "none", "--out", folder.resolve("out"))
                .exits(0)
                .out();
        Results results = new Results(folder.resolve("out"));
        results.assertBalanced();
        return results;
    }

    private static double shedMwh(Results results, int day) {
        return results.rows("balance.csv").subList(288 * (day - 1), 288 * day).stream()
                .mapToDouble(row -> row.number("shedMw") / 12)
                .sum();
    }

    @Test
    void theFirstDayPassesAndTheThirdDoesNotUnlessTheWarningIsHeeded() {
        Results results = run(EXAMPLE);

        assertThat(results.number("plan", "shedMwh")).isCloseTo(0, within(1e-3));
        assertThat(shedMwh(results, 1)).isZero();
        assertThat(shedMwh(results, 3)).isGreaterThan(100 * shedMwh(results, 2)).isGreaterThan(1000);
        assertThat(results.rows("backup-fuel.csv", "unit", "CT1")).last().matches(row -> row.number("tankMwh") == 0);
        assertThat(results.rows("alarms.csv", "id", "fuel-cut:CC1").get(0).text("message"))
                .contains("junction");
        assertThat(said).contains("Pressure was below minBar at ");

        // Hindsight cannot shed less than nothing, so this closes at least 70% of the gap to it.
        CliRun.of(
                        "replay",
                        EXAMPLE,
                        "--plan",
                        results.folder(),
                        "--set",
                        "replay.onWarning=act",
                        "--kafka",
                        "none",
                        "--out",
                        folder.resolve("acted"))
                .exits(0);
        Results acted = new Results(folder.resolve("acted"));
        acted.assertBalanced();
        assertThat(acted.number("replay", "shedMwh")).isLessThan(0.3 * results.number("replay", "shedMwh"));
        assertThat(acted.rows("actions.csv", "action", "lower set point"))
                .extracting(row -> row.text("element"))
                .contains("South");
    }

    @Test
    void february2021DrivesItAsDocumented() throws IOException {
        for (String file : List.of("forecast.csv", "actual.csv", "freeze.csv")) {
            Files.copy(EXAMPLE.resolve(file), folder.resolve(file));
        }
        for (String file : List.of("eia-demand.csv", "eia-generation.csv")) {
            Files.copy(TestFiles.shared("data/uri/" + file), folder.resolve(file));
        }
        String manual = Files.readString(TestFiles.project("docs/cold-snap.md"));
        int from = manual.indexOf("# February 2021\n", manual.indexOf("```yaml"));
        Files.writeString(
                folder.resolve("case.yaml"),
                Files.readString(EXAMPLE.resolve("case.yaml")).replaceAll("(?m)^(forecast|actual):.*\n( .*\n)*", "")
                        + manual.substring(from, manual.indexOf("```", from)));

        Results results = run(folder);

        // The file's forecast for the hour that ends at 08:00 on 15 February is 72,183 MWh.
        Row morning = results.rows("balance.csv").get(2 * 288 + 7 * 12 + 6);
        assertThat(morning.number("demandMw")).isCloseTo(0.028 * 72_183, within(1e-3));
        assertThat(shedMwh(results, 1)).isZero();
        assertThat(shedMwh(results, 3)).isGreaterThan(1000);
    }
}

package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.model.power.Unit;
import org.linepack.model.testing.TestFiles;

/** {@code --schedule}, on a day with 200 MW of load and 50 of wind. */
class ScheduleCommandTest extends WithWindyCase {
    /** Sound in its first hour, and 10 MW short in its second. */
    private static final String SHORT = "time,G,C,C.up\n2024-04-10T00:00,90,60,0\n2024-04-10T01:00,90,50,10\n";

    private Path schedule(String rows) throws IOException {
        return Files.writeString(folder.resolve("cleared.csv"), rows);
    }

    private CliRun run(String command, String rows, Object... more) throws IOException {
        return CliRun.of(
                Stream.concat(Stream.of(command, day, "--schedule", schedule(rows), "--out", out), Stream.of(more))
                        .toArray());
    }

    @Test
    void aScheduleThatIsOutOfBalanceIsReportedAndDispatchMakesItUp() throws IOException {
        CliRun run =
                run("run", SHORT, "--kafka", "none", "--set", "actual=null").exits(0);

        Results results = new Results(out);
        assertThat(run.out())
                .contains(
                        "It leaves 10.0 MWh of load unserved",
                        "From 01:00 to 01:55 the schedule gives up to 10.0 MW less than the load.");
        assertThat(results.summary("plan").path("notes").findValuesAsText("kind"))
                .contains("schedule-balance");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("10.0 MW less than the load")
                .doesNotContain("Energy prices", "Flexible ramp prices");
        assertThat(results.rows("prices.csv"))
                .isNotEmpty()
                .allMatch(row -> row.text("usdPerMwh").isEmpty());
        assertThat(results.rows("schedule.csv", "unit", "C").get(23).number("mw"))
                .isEqualTo(50);
        assertThat(results.rows("dispatch.csv", "unit", "C").get(23).number("mw"))
                .isCloseTo(60, within(1e-6));
        assertThat(results.number("replay", "shedMwh")).isZero();
        results.assertBalanced();
    }

    @Test
    void aSavedPlanReplaysAsItsRunDid() throws IOException {
        run("run", SHORT, "--kafka", "none").exits(0);
        Path again = folder.resolve("again");

        CliRun replay = CliRun.of("replay", day, "--plan", out, "--kafka", "none", "--out", again)
                .exits(0);

        assertThat(replay.out()).contains("The given schedule costs", "less than the load");
        assertThat(again.resolve("dispatch.csv")).hasSameTextualContentAs(out.resolve("dispatch.csv"));
        assertThat(again.resolve("frp.csv")).hasSameTextualContentAs(out.resolve("frp.csv"));
    }

    @Test
    void aScheduleThatThePipelineCannotFuelIsReplayedAsGiven() throws IOException {
        String rows = "time,G,C,G.up\n2024-04-10T00:00,145,5,5\n2024-04-10T01:00,145,5,5\n";

        CliRun run = run("run", rows, "--kafka", "none", "--set", "actual=null").exits(0);

        Results results = new Results(out);
        assertThat(run.out()).contains("the pipeline leaves unit G up to");
        assertThat(results.rows("schedule.csv", "unit", "G")).allMatch(row -> row.number("mw") == 145);
        assertThat(results.number("plan", "fuelKg")).isLessThan(0.9 * 2 * 145 * 180);
        assertThat(results.number("replay", "fuelDeliveredKg")).isLessThan(results.number("replay", "fuelRequestedKg"));
        results.assertBalanced();
    }

    @Test
    void aStudyTakesEachDayFromTheTableAndNeedsThemAll() throws IOException {
        assertThat(run("study", SHORT, "--days", 2).exits(2).err()).contains("does not cover the case");

        run("study", SHORT + "2024-04-10T02:00,95,55,0\n2024-04-10T03:00,92,58,0\n", "--days", 2, "--scenarios", 1)
                .exits(0);

        Results second = new Results(out.resolve("day-2"));
        assertThat(second.rows("schedule.csv", "unit", "G").get(12).number("mw"))
                .isEqualTo(92);
        assertThat(new Results(out).rows("scenarios.csv")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deliverability | --plan                | any     | 2 | --plan: a saved plan has a schedule of its own
            run            | --method              | iv-admm | 2 | --method: is for planning the grid
            deliverability | --require-deliverable | 99      | 2 | has no awards to test
            plan           | --set    | frp.deliverable=true | 0 | frp.deliverable: has no effect
            plan           | --require-shed-below  | 5       | 3 | sheds 10.0 MWh
            """)
    void anOptionThatTheScheduleContradictsIsNamed(String command, String option, String value, int status, String text)
            throws IOException {
        String rows = "time,G,C\n2024-04-10T00:00,90,60\n2024-04-10T01:00,80,60\n";

        assertThat(run(command, rows, option, value).exits(status).err()).contains(text);
    }

    @Test
    @Tag("large")
    void plexosOwnDispatchRunsUnedited() {
        Path rts = TestFiles.shared("cases/rts-gaslib24");
        Path dispatch = TestFiles.shared("data/rts-gmlc/PLEXOS_DA_solution_generation.csv");
        Set<String> gasFired = Linepack.read(rts, List.of(), warning -> {}).power().units().stream()
                .filter(Unit::isGasFired)
                .map(Unit::id)
                .collect(Collectors.toSet());

        for (String command : List.of("deliverability", "run")) {
            CliRun.of(command, rts, "--schedule", dispatch, "--out", out).exits(0);

            Results results = new Results(out);
            double gasMw = results.rows("schedule.csv").stream()
                    .filter(row -> gasFired.contains(row.text("unit")))
                    .mapToDouble(row -> row.number("mw"))
                    .sum();
            assertThat(gasMw / 12).isCloseTo(36_465, withinPercentage(1));
            assertThat(results.number("plan", "fuelKg")).isCloseTo(5_488_000, withinPercentage(1));
            assertThat(results.summary("plan").path("notes").findValuesAsText("kind"))
                    .doesNotContain("schedule-balance", "farms-assumed");
        }
        assertThat(new Results(out).number("replay", "demandMwh")).isCloseTo(138_254, withinPercentage(1));
        new Results(out).assertBalanced();
    }
}

package org.linepack.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.app.cli.SmallCase;
import org.linepack.app.results.Results;
import org.linepack.dayahead.Method;
import org.linepack.model.Case;
import org.linepack.model.Problem;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestFiles;

class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void theExampleGivesWhatTheCommandLineDoes() throws IOException {
        Path day = SmallCase.windy(folder.resolve("case"));

        String said = Example.run(day, folder.resolve("library"));
        CliRun.of("run", day, "--set", "frp.percentOfPeakPerHour=20", "--kafka", "none", "--out", folder.resolve("cli"))
                .exits(0);

        Results cli = new Results(folder.resolve("cli"));
        assertThat(cli.number("replay", "shedMwh")).isPositive();
        assertThat(said)
                .isEqualTo(String.format(
                        Locale.ROOT,
                        "$%.0f, %.1f MWh shed",
                        cli.number("plan", "totalCostUsd"),
                        cli.number("replay", "shedMwh")));
        for (String file :
                List.of("schedule.csv", "deliverability.csv", "dispatch.csv", "pressures.csv", "alarms.csv")) {
            assertThat(folder.resolve("library").resolve(file))
                    .hasSameTextualContentAs(folder.resolve("cli").resolve(file));
        }
    }

    @Test
    void aPlanThatIsWrittenReadsBack() throws IOException {
        List<Problem> warnings = new ArrayList<>();
        Case day = Linepack.read(SmallCase.windy(folder.resolve("case")), List.of(), warnings::add);
        Plan plan = Linepack.plan(day, Method.CENTRAL);

        Linepack.write(folder.resolve("out"), day, plan);

        assertThat(Linepack.readPlan(folder.resolve("out"), day, warnings::add)).isEqualTo(plan);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theManualShowsTheExampleThatIsTested() throws IOException {
        String manual = Files.readString(TestFiles.project("docs/library.md"));
        String source = Files.readString(TestFiles.project("app/src/test/java/org/linepack/api/Example.java"));
        String shown = manual.substring(manual.indexOf("```java") + "```java".length());

        assertThat(source).containsIgnoringWhitespaces(shown.substring(0, shown.indexOf("```")));
    }
}

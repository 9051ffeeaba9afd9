package org.linepack.app.remedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** The warning's rule was chosen on the days of seed 1, so this takes others. */
@Tag("large")
class WarningStudyTest {
    @Test
    void theWarningIsCalibratedAndSeldomFalse(@TempDir Path out) {
        CliRun said = CliRun.of(
                        "study",
                        TestFiles.project("examples/six-bus"),
                        "--scenarios",
                        1000,
                        "--seed",
                        2026,
                        "--out",
                        out)
                .exits(0);
        Results results = new Results(out);
        JsonNode warnings = results.summary("study").required("warnings");
        System.out.println(warnings);

        assertThat(warnings.required("falseAlarms").asInt()).isLessThanOrEqualTo(100);
        assertThat(warnings.required("warned").asDouble())
                .isGreaterThanOrEqualTo(0.9 * warnings.required("cuts").asDouble());
        assertThat(warnings.required("meanLeadMinutes").asDouble()).isGreaterThanOrEqualTo(45);
        assertThat(results.rows("calibration.csv"))
                .hasSize(11)
                .allSatisfy(row ->
                        assertThat(row.number("cutPercent")).isCloseTo(row.number("chancePercent"), within(10.0)));
        assertThat(said.out()).contains("The stated chances of a cut were within");
    }
}

package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.dayahead.Method;
import org.linepack.model.Case;
import org.linepack.model.testing.TestFiles;
import org.linepack.schemas.CaseParts;

/** Hindsight leaves no forecast errors, so a requirement that comes from them is sized before it. */
class HistoryHindsightTest {
    private static final Path CASE = TestFiles.project("app/src/test/resources/faults/history-hindsight");

    @TempDir
    Path out;

    private double[] requiredMw;

    @BeforeEach
    void planWithoutHindsight() {
        CliRun.of("plan", CASE, "--out", out).exits(0);
        requiredMw = requiredMw(out);
        assertThat(requiredMw[0]).isPositive();
    }

    @Test
    void everyCommandRequiresWhatItDoesWithoutHindsight() {
        CliRun.of("plan", CASE, "--hindsight", "--out", out).exits(0);
        assertThat(requiredMw(out)).isEqualTo(requiredMw);

        CliRun.of("replay", CASE, "--plan", out, "--kafka", "none", "--out", out)
                .exits(0);
        assertThat(requiredMw(out)).isEqualTo(requiredMw);

        CliRun.of("sweep", CASE, "--hindsight", "--vary", "gas.diameterScale=1", "--out", out)
                .exits(0);
        assertThat(requiredMw(out.resolve("run-1"))).isEqualTo(requiredMw);

        CliRun.of("study", CASE, "--hindsight", "--days", 1, "--out", out).exits(0);
        assertThat(requiredMw(out.resolve("day-1"))).isEqualTo(requiredMw);
    }

    @Test
    void soDoTheLibraryAndAWorker() {
        Case day = Linepack.read(CASE, List.of(), warning -> {});
        var wanted = Linepack.plan(day, Method.CENTRAL).schedule().up().requiredMw();

        for (Case known : List.of(day.withHindsight(), CaseParts.day(CaseParts.of("run", day.withHindsight())))) {
            assertThat(Linepack.plan(known, Method.CENTRAL).schedule().up().requiredMw())
                    .isEqualTo(wanted);
        }
    }

    private static double[] requiredMw(Path results) {
        return new Results(results).column("frp.csv", "requiredMw");
    }
}

package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.model.testing.TestFiles;

/** A replay that cuts gas says when a supplier's set point is to blame. */
class HeldBackSupplyTest {
    /** From 35 bar the pipe carries 8.9 kg/s, and from 60 bar 26. */
    private static final String LINE = """
            gas:
              junctions:
                a: {minBar: 30, maxBar: 60}
                b: {minBar: 30, maxBar: 60}
              pipes:
                ab: {from: a, to: b, lengthKm: 20, diameterM: 0.25, friction: 0.01}
              suppliers:
                S: {junction: a, pressureBar: 35}
              demands:
                H: {junction: b, kgPerS: 4}
            """;

    @TempDir
    Path folder;

    private String run(Path day, String... settings) {
        List<Object> words = new ArrayList<>(List.of("run", day, "--kafka", "none", "--out", folder.resolve("out")));
        List.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        return CliRun.of(words.toArray()).exits(0).out();
    }

    private Path coldSnap() throws IOException {
        return SmallCase.of(folder.resolve("case"), 24, LINE)
                .series("actual", "H", 0, 24, t -> t < 6 ? 4 : 10)
                .write();
    }

    @Test
    void aLowSetPointIsNamed() throws IOException {
        assertThat(run(coldSnap()))
                .contains(
                        "firm heat was cut",
                        "Supplier S had gas to spare, but its set point held it back (35.0 bar at ")
                .contains("where 60.0 is allowed). Raising it all day would have avoided 100%");
    }

    @Test
    void oneThatCannotBeRaisedIsNot() throws IOException {
        assertThat(run(coldSnap(), "gas.junctions.a.maxBar=35"))
                .contains("firm heat was cut")
                .doesNotContain("set point");
    }

    @Test
    void theTimeThatIsNamedIsOneAtWhichItHadRoom() throws IOException {
        Path day = SmallCase.of(folder.resolve("case"), 24, LINE)
                .series("forecast", "a.maxBar", 0, 24, t -> t < 20 ? 60 : 35)
                .series("actual", "H", 0, 24, t -> t < 6 ? 4 : t < 20 ? 10 : 12)
                .write();

        assertThat(run(day)).contains("to 01:55.", "(35.0 bar at 01:35, ");
    }

    @Test
    void plannedFlowsAreSetPointsToo() throws IOException {
        assertThat(run(coldSnap(), "gas.suppliers.S.pressureBar=40", "replay.gasControl=flow"))
                .contains("their set points held them to the planned flows");
    }

    @Test
    @Tag("large")
    void aResponsiveOperatorCutsNoHeatOnThatMarchDay() {
        assertThat(run(TestFiles.shared("cases/ieee118"), "start=2020-03-02T00:00", "replay.gasControl=responsive"))
                .contains("No fuel ran short", "No load was shed")
                .doesNotContain("heat was cut");
    }

    @Test
    @Tag("large")
    void theCutOfAMarchDayOnIeee118ComesFromASetPoint() {
        Path day = TestFiles.shared("cases/ieee118");
        String start = "start=2020-03-02T00:00";

        String planned = run(day, start);
        String raised = run(day, start, "gas.suppliers.S3.pressureBar=55");

        assertThat(planned.contains("its set point held it back"))
                .as(planned)
                .isEqualTo(planned.contains("ran short of fuel") || planned.contains("firm heat was cut"));
        assertThat(raised)
                .contains("No fuel ran short", "No load was shed")
                .doesNotContain("heat was cut", "held it back");
    }
}

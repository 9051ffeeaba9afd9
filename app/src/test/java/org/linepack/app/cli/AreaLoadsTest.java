package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.results.Results;

class AreaLoadsTest {
    @TempDir
    Path folder;

    /** The only unit is in the west, so the line carries just the east's load, whatever the west's does. */
    @Test
    void thePlanAndTheReplayPutEachAreasLoadAtItsOwnBuses() throws IOException {
        Path day = SmallCase.of(folder.resolve("case"), 6, """
                        power:
                          loads: {1: 50, 2: 50}
                          lines: {L: {from: 1, to: 2, reactance: 0.1}}
                          units: {G: {bus: 1, maxMw: 500, cost: {linear: 20}}}
                          areas: {west: {buses: [1]}, east: {buses: [2]}}
                        """)
                .series("forecast", "west,east", 0, 6, t -> (100 + 10 * t) + "," + (30 + t))
                .series("actual", "west,east", 0, 6, t -> (100 + 9 * t) + "," + (30 + 2 * t))
                .write();
        CliRun.of("run", day, "--kafka", "none", "--out", folder.resolve("out")).exits(0);

        Results results = new Results(folder.resolve("out"));
        assertThat(results.column("plan-lines.csv", "mw"))
                .containsExactly(new double[] {30, 31, 32, 33, 34, 35}, within(1e-4));
        assertThat(results.column("lines.csv", "mw"))
                .containsExactly(new double[] {30, 32, 34, 36, 38, 40}, within(1e-4));
        assertThat(results.column("dispatch.csv", "mw"))
                .containsExactly(new double[] {130, 141, 152, 163, 174, 185}, within(1e-4));
    }
}

package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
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
import org.linepack.model.testing.Seeds;

/** Acting on warnings, on seeded storms with every kind of device. */
class SeededRemediesTest {
    private static final String ACT = "replay.onWarning=act";

    @TempDir
    Path folder;

    static IntStream seeds() {
        return Seeds.between(17001, 17010);
    }

    private Results linepack(String command, String out, Object... options) {
        CliRun.of(Stream.concat(Stream.of(command, folder, "--out", folder.resolve(out)), Stream.of(options))
                        .toArray())
                .exits(0);
        return new Results(folder.resolve(out));
    }

    private Results acted(String out, Object... options) {
        return linepack(
                "replay",
                out,
                Stream.concat(Stream.of("--plan", folder.resolve("advised"), "--set", ACT), Stream.of(options))
                        .toArray());
    }

    @Tag("large")
    @ParameterizedTest
    @MethodSource("seeds")
    void actingShedsNoMoreAndBreaksNoBalance(int seed) {
        SeededStorm.write(folder, seed, 144, 1);
        Results advised = linepack("run", "advised", "--kafka", "none");

        Results acted = acted("acted", "--kafka", "none");

        acted.assertBalanced();
        assertThat(acted.number("replay", "shedMwh")).isLessThanOrEqualTo(advised.number("replay", "shedMwh") + 1e-6);
        assertThat(acted.number("replay", "massErrorKg")).isLessThan(1);
    }

    /** A contingency branches from a day that has its own copy of the warnings and orders. */
    @Test
    void aContingencyActsAsAPlainReplayDoes() {
        SeededStorm.write(folder, 107, 72, 1);
        linepack("plan", "advised");

        Row row = linepack(
                        "contingencies",
                        "lost",
                        "--plan",
                        folder.resolve("advised"),
                        "--set",
                        ACT,
                        "--only",
                        "S",
                        "--at",
                        "14:00")
                .rows("contingencies.csv")
                .get(0);
        Results plain = acted("acted", "--kafka", "none", "--lose", "S", "--at", "14:00");

        assertThat(plain.rows("actions.csv"))
                .anyMatch(action -> !action.text("until").isEmpty());
        assertThat(row.number("shedMwh"))
                .isPositive()
                .isCloseTo(
                        plain.rows("balance.csv").stream()
                                .skip(12)
                                .mapToDouble(balance -> balance.number("shedMw") / 12)
                                .sum(),
                        within(1e-4));
    }

    @Tag("large")
    @Test
    void aBrokerGivesTheSameOrders() {
        SeededStorm.write(folder, 113, 144, 1);
        linepack("plan", "advised");

        Results here = acted("here", "--kafka", "none");
        Results brokered = acted("brokered");

        assertThat(here.rows("actions.csv"))
                .anyMatch(action -> !action.text("until").isEmpty());
        for (String file : List.of("actions.csv", "dispatch.csv", "pressures.csv", "alarms.csv")) {
            assertThat(brokered.folder().resolve(file))
                    .hasSameTextualContentAs(here.folder().resolve(file));
        }
    }
}

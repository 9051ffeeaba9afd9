package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** A day with two suppliers, of which the plan leaves the dearer one, S2, at a low pressure with gas to spare. */
class IdleSupplierTest {
    @TempDir
    static Path folder;

    private static CliRun plain;

    @BeforeAll
    static void runTheDay() {
        plain = linepack("run", "plain", "--kafka", "none");
    }

    private static CliRun linepack(String command, String out, Object... options) {
        Path day = TestFiles.shared("faults/idle-supplier");
        Stream<Object> words = Stream.of(command, day, "--out", folder.resolve(out));
        return CliRun.of(Stream.concat(words, Stream.of(options)).toArray()).exits(0);
    }

    private static Results results(String out) {
        return new Results(folder.resolve(out));
    }

    @Test
    void cheaperGasDoesNotRaiseTheCost() {
        CliRun cheaper = linepack("plan", "cheaper", "--set", "gas.suppliers.S2.price=0.18");

        assertThat(results("cheaper").number("plan", "totalCostUsd"))
                .isLessThanOrEqualTo(results("plain").number("plan", "totalCostUsd"));
        assertThat(plain.err()).contains("gas.contractPrice is not given, and the suppliers ask 0.18 to 0.2 $/kg");
        assertThat(cheaper.err()).contains("taken to include fuel at 0.2 $/kg");
    }

    @Test
    void itsSetPointIsNamedForTheAwardsThatTheJunctionBesideItLimits() {
        assertThat(results("plain").rows("deliverability.csv", "limitedBy", "junction e"))
                .isNotEmpty()
                .allMatch(row -> row.text("cause").equals("set point"))
                .allMatch(row -> row.text("remedy").contains("the set point of supplier S2 by "));
        assertThat(plain.out()).containsPattern("the set point of [^.;,]*supplier S2");
        assertThat(results("plain").rows("plan-suppliers.csv", "supplier", "S2"))
                .anyMatch(row -> row.text("limit").equals("set point"));
    }

    @Test
    void aResponsiveOperatorUsesItSoThatOnlyALineHoldsAwardsBack() {
        CliRun responsive = linepack(
                "replay",
                "responsive",
                "--plan",
                folder.resolve("plain"),
                "--kafka",
                "none",
                "--set",
                "replay.gasControl=responsive");

        assertThat(results("responsive").rows("deliverability.csv"))
                .extracting(row -> row.text("cause"))
                .containsOnly("", "line");
        assertThat(responsive.out()).contains("No fuel ran short");
        assertThat(results("responsive").rows("suppliers.csv", "supplier", "S2"))
                .filteredOn(row -> row.number("kgPerS") > 0.01)
                .isNotEmpty()
                .allMatch(row -> Math.abs(row.number("bar") - row.number("setPointBar")) < 1e-3);
        results("responsive").assertBalanced();
    }

    @Test
    void itsSetPointIsNamedIfTheReplayCutsGas() {
        boolean cuts = plain.out().contains("ran short of fuel") || plain.out().contains("firm heat was cut");

        assertThat(plain.out().contains("had gas to spare, but its set point held it back"))
                .as(plain.out())
                .isEqualTo(cuts);
    }
}

package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** A day with two suppliers, of which the plan leaves the dearer one idle at a low pressure. */
class IdleSupplierTest {
    private static final Path CASE = TestFiles.project("app/src/test/resources/faults/idle-supplier");

    @TempDir
    Path out;

    private CliRun linepack(String command, Object... options) {
        Path grid = TestFiles.shared("data/pglib-opf/pglib_opf_case24_ieee_rts.m");
        return CliRun.of(Stream.concat(
                                Stream.of(command, CASE, "--set", "power.file=" + grid, "--out", out),
                                Stream.of(options))
                        .toArray())
                .exits(0);
    }

    @Test
    void cheaperGasDoesNotRaiseTheCost() {
        CliRun plain = linepack("plan");
        double plainUsd = new Results(out).number("plan", "totalCostUsd");

        CliRun cheaper = linepack("plan", "--set", "gas.suppliers.S2.price=0.18");

        assertThat(new Results(out).number("plan", "totalCostUsd")).isLessThanOrEqualTo(plainUsd);
        assertThat(plain.err()).contains("gas.contractPrice is not given, and the suppliers ask 0.18 to 0.2 $/kg");
        assertThat(cheaper.err()).contains("taken to include fuel at 0.2 $/kg");
    }
}

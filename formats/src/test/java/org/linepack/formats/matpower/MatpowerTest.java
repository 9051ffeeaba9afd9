package org.linepack.formats.matpower;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.testing.SampleNetworks;
import org.linepack.model.Case;
import org.linepack.model.power.Bus;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.Line;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

class MatpowerTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder;

    private CaseFolder grid(String text) {
        return new CaseFolder(folder).yaml("power: {file: tiny.m}").file("tiny.m", text);
    }

    private CaseFolder edited(String from, String to) {
        assertThat(SampleNetworks.MATPOWER).contains(from);
        return grid(SampleNetworks.MATPOWER.replace(from, to));
    }

    @Test
    void followsEveryConvention() {
        Case day = grid(SampleNetworks.MATPOWER).read();
        assertThat(day.power().baseMva()).isEqualTo(100);
        assertThat(day.power().buses()).containsExactly(new Bus("30", 0), new Bus("7", 100), new Bus("12", -5));
        assertThat(day.power().lines())
                .containsExactly(
                        new Line("L1", 0, 1, 0.1, NONE, Line.Angles.FREE, true),
                        new Line("L3", 1, 2, -0.05 * 1.1, 60, new Line.Angles(-3, -NONE, 20), true),
                        new Line("L4", 0, 2, 0.2, 70, Line.Angles.FREE, false));
        CostCurve corners = new CostCurve.Piecewise(
                List.of(new CostCurve.Point(0, 0), new CostCurve.Point(40, 800), new CostCurve.Point(80, 2000)));
        assertThat(day.power().units())
                .containsExactly(
                        new Unit(
                                "G1",
                                0,
                                10,
                                200,
                                120,
                                new CostCurve.Polynomial(100, 20, 0.01),
                                true,
                                Optional.empty(),
                                0),
                        new Unit("G3", 2, 0, 80, 90, corners, false, Optional.empty(), 0),
                        new Unit("G4", 1, -20, 0, 40, new CostCurve.Polynomial(0, 60, 0), true, Optional.empty(), 0));
        CaseFolder.assertComesBack(day);
    }

    @Test
    void namesWhatItLeavesOut() {
        assertThat(grid(SampleNetworks.MATPOWER + "mpc.reserves.zones = [1 1 1 1];")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).endsWith("the buses of type 4: 99"),
                        warning -> assertThat(warning).contains("left out the DC line from bus 30 to 12"),
                        warning -> assertThat(warning).endsWith("left out of the model: reserves.zones"));
    }

    @Test
    void aDcLineCarriesItsScheduleLessItsLosses() {
        assertThat(grid(SampleNetworks.MATPOWER)
                        .read("power.dcLines=true")
                        .power()
                        .units()
                        .subList(3, 5))
                .extracting(Unit::maxMw)
                .containsExactly(-10.0, 8.0);
    }

    @Test
    void aSolvedCaseOfVersionOneHasResultsWhereVersionTwoHasLimits() {
        Case day = grid("""
                function [baseMVA, bus, gen, branch, areas, gencost] = old
                baseMVA = 50;
                bus = [1 3 0 0 0 0 1 1 0 1 1 1 1; 2 1 10 0 0 0 1 1 0 1 1 1 1];
                gen = [1 0 0 0 0 1 100 1 20 0];
                branch = [1 2 0 0.1 0 0 0 0 0 0 1 10 2 -10 -2];
                gencost = [2 0 0 2 7 0; 2 0 0 2 999 0];
                return;
                """).read();
        assertThat(day.power().baseMva()).isEqualTo(50);
        assertThat(day.power().lines().get(0).angles()).isEqualTo(Line.Angles.FREE);
        assertThat(day.power().units().get(0).cost()).isEqualTo(new CostCurve.Polynomial(0, 7, 0));
    }

    @Test
    void theCaseAddsToTheFileAndOverridesIt() {
        Case day = grid(SampleNetworks.MATPOWER
                        + "mpc.gen_name = {'O''Hare 1' 'CT'; 'b' 'CT'; 'farm' 'WT'; '50% load' 'DL'};")
                .file("wind.csv", "time,farm\n2024-01-01,30")
                .read(
                        "power.units.O'Hare 1.cost.points=[[0, 0], [200, 900]]",
                        "power.wind.farm={}",
                        "power.buses=[new]",
                        "power.loads.7=50",
                        "start=2024-01-01",
                        "intervals=1",
                        "forecast=wind.csv");
        assertThat(day.power().units()).extracting(Unit::id).containsExactly("O'Hare 1", "50% load");
        assertThat(day.power().units().get(0).cost().usdPerHour(100)).isEqualTo(450);
        assertThat(day.power().renewables()).containsExactly(new Renewable("farm", Renewable.Kind.WIND, 2, 80));
        assertThat(day.power().buses()).extracting(Bus::loadMw).containsExactly(0.0, 50.0, -5.0, 0.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / Sbase);",
                "mpc.bus(2, 3) = 5;",
                "mpc.baseMVA = 2 * mpc.baseMVA;",
                "mpc = scale_load(2, mpc);",
                "mpc.gen = [1 2 3]';",
                "mpc.bus = [1 2 3] / 1e3;",
                "mpc.gen = [mpc.gen; 1 2 3] + 1;",
                "if fixed",
                "eval('mpc.bus = []')",
                "[mpc, x] = change(mpc);"
            })
    void aStatementThatChangesTheDataIsRefusedByLine(String statement) {
        String harmless = "[PQ, PV, ...\n REF] = idx_bus;\nVbase = mpc.bus(1, BASE_KV) * 1e3;\n";
        assertThat(grid(SampleNetworks.MATPOWER + harmless + statement).error()).startsWith("tiny.m:36: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0, 0.1,   0      | 0, 0,   0      | tiny.m:20: power.lines.L1.reactance must not be zero
            30, 7,           | 30, 8,         | tiny.m:20: there is no bus 8
            12  1   -5   0   | 12  1   -5     | tiny.m:10: this row of bus has 12 columns, not 13
            12  1   -5       | 7  1   -5      | tiny.m:10: bus 7 is given twice
            200  10          | 200  ten       | tiny.m:14: 'ten' in column 10 is not a number
            200  10          | 200 - 10       | tiny.m:14: a table may hold only plain numbers
            2 0 0 3  0.01    | 2 0 0 4  0.01  | tiny.m:27: power.units.G1.cost: a polynomial must be convex and at most quadratic
            2 0 0 3  0.01    | 1 0 0 9  0.01  | tiny.m:27: this row of gencost has 6 terms, not 18
            2 0 0 2  5 | % | tiny.m:26: gencost has 3 rows for 4 generators
            1 0.1];          | 1 0.1          | tiny.m:32: this table is not closed
            """)
    void refusesByLineAndCause(String from, String to, String error) {
        assertThat(edited(from, to).error()).startsWith(error);
    }

    @Test
    void theCaseCanReplaceACostThatCannotBeUsed() {
        assertThat(edited("2 0 0 3  0.01", "2 0 0 4  0.01")
                        .read("power.units.G1.cost={linear: 9}")
                        .power()
                        .units()
                        .get(0)
                        .cost())
                .isEqualTo(new CostCurve.Polynomial(0, 9, 0));
    }
}

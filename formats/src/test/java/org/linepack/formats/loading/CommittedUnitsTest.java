package org.linepack.formats.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.testing.SampleNetworks;
import org.linepack.model.Case;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CommitRules.StartCost;
import org.linepack.model.power.Unit;

class CommittedUnitsTest {
    @TempDir
    Path folder;

    /** G1 has a minimum, G3 none of the three reasons, and G4 is a dispatchable load. */
    private CaseFolder grid(String startAndShutdown) {
        return new CaseFolder(folder)
                .yaml("power: {file: tiny.m, dcLines: true}")
                .file("tiny.m", SampleNetworks.MATPOWER.replace("2 0 0 3  0.01", "2 " + startAndShutdown + " 3  0.01"));
    }

    private static List<String> committed(Case day) {
        return day.power().units().stream()
                .filter(unit -> unit.commit().isPresent())
                .map(Unit::id)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"power.units.G1.commit=true", "power.units.G1.commit={}", "power.commit=yes"})
    void aCommittedUnitTakesTheFilesStartCost(String setting) {
        Case day = grid("1500 0").read(setting);
        assertThat(committed(day)).containsExactly("G1");
        assertThat(day.power().units().get(0).commit())
                .contains(new CommitRules(List.of(new StartCost(0, 1500)), 0, 1, 1, 60));
        CaseFolder.assertComesBack(day);
    }

    @Test
    void withoutACommitKeyTheColumnsAreNotEvenRead() {
        Case plain = grid("0 0").read();
        List<String> warnings = grid("0 0").warnings();
        assertThat(grid("NaN 700").read()).isEqualTo(plain);
        assertThat(grid("NaN 700").read("power.units.G1.commit=false")).isEqualTo(plain);
        assertThat(grid("NaN 700").warnings()).isEqualTo(warnings);
        assertThat(grid("-5 0").error("power.commit=true"))
                .startsWith("tiny.m:")
                .contains("power.units.G1.commit.startCost must be at least 0");
    }

    @Test
    void aShutdownCostIsAWarningOnlyWhereItWouldCount() {
        assertThat(grid("1500 700").warnings("power.commit=true"))
                .anyMatch(warning -> warning.startsWith("tiny.m:27: left out the shutdown costs of G1"));
        assertThat(grid("1500 700").warnings("power.units.G1.commit.startCost=2200"))
                .isEqualTo(grid("0 0").warnings());
    }

    @Test
    void theGridsKeyTakesUnitsWithAMinimumOrACostToIdle() {
        assertThat(committed(grid("0 0").read("power.commit=true", "power.units.G3.cost={constant: 5}")))
                .containsExactly("G1", "G3");
        String[] idleForFree = {"power.commit=true", "power.units.G1={minMw: 0, cost: {constant: 0}}"};
        assertThat(committed(grid("1 0").read(idleForFree))).containsExactly("G1");
        assertThat(grid("0 0").warnings(idleForFree)).anyMatch(warning -> warning.contains("commits no unit"));
        assertThat(grid("0 0").warnings("power.commit=false", "power.units.G1.commit=true"))
                .anyMatch(warning -> warning.endsWith("which wins: G1"));
    }
}

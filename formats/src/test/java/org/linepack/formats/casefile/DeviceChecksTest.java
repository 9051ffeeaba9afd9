package org.linepack.formats.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.formats.testing.CaseFolder;

class DeviceChecksTest {
    @TempDir
    Path folder;

    private CaseFolder files() {
        return new CaseFolder(folder).yaml("""
                commitment: {gapPercent: 0.1}
                initial: {hoursOn: {G: 2.5}, mw: {G: 30}, storedMwh: {B: 12}, tankMwh: {G: 70}}
                power:
                  loads: {1: 100}
                  units:
                    G:
                      {bus: 1, minMw: 20, maxMw: 100, cost: {linear: 40}, fuelKgPerMwh: 180,
                       commit: {startCost: [{afterHoursOff: 1, cost: 5}, {afterHoursOff: 6, cost: 9}], startFuelKg: 3000,
                                minUpHours: 2, minDownHours: 3, startMinutes: 10},
                       backupFuel: {tankMwh: 90, extraCostPerMwh: 60, switchMinutes: 20, switchMw: 30, maxMw: 80}}
                    C: {bus: 1, maxMw: 50, cost: {linear: 20}}
                  batteries:
                    B: {bus: 1, maxMw: 10, capacityMwh: 40, roundTripPercent: 81, initialMwh: 9, minMwh: 4, costPerMwh: 2}
                """);
    }

    @Test
    void everyKeyComesBackFromTheTextForm() {
        assertThat(files().warnings()).isEmpty();
        CaseFolder.assertComesBack(files().read());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            power.batteries.C={bus: 1, maxMw: 1, capacityMwh: 1} | power.batteries.C has the id of a unit
            power.batteries.B.roundTripPercent=0.85 | 0.85 looks like a fraction; write 85
            power.units.C.backupFuel={tankMwh: 1, extraCostPerMwh: 1} | backupFuel stands in for gas, but the unit burns none
            power.units.G.backupFuel.maxMw=101 | maxMw is 101, which is above the unit's maxMw of 100
            power.units.G.backupFuel.switchMw=101 | switchMw is 101, which is above the unit's maxMw of 100
            power.units.C.commit.startFuelKg=1 | startFuelKg is gas, but the unit has no fuelKgPerMwh
            power.units.G.commit.startFuelKg=1e12 | is more than the unit burns in a week
            power.units.G.commit.minUpHours=1e12 | must be at most 8784
            power.units.C={minMw: -5, commit: true} | commit is for a generator
            power.units.C.commit=maybe | or true or false (1 or 0), but is 'maybe'
            initial.hoursOn.G=0 | initial.hoursOn.G must not be 0
            initial.hoursOn.G=-1 | says that the unit is off, but initial.mw has it at 30 MW
            initial.storedMwh.B=41 | is 41, but the battery stores from 4 to 40 MWh
            initial.storedMwh.B=3 | is 3, but the battery stores from 4 to 40 MWh
            initial.tankMwh.G=91 | is 91, but the tank holds 90 MWh
            initial.tankMwh.C=1 | names a unit that has no backupFuel
            """)
    void aFaultIsNamedWithItsPlace(String setting, String error) {
        assertThat(files().error(setting)).startsWith("--set " + setting + ": ").contains(error);
    }

    @Test
    void aUnitThatRunsHasOutput() {
        assertThat(files().error("initial.mw.G=0"))
                .startsWith("case.yaml:2: initial.hoursOn.G says that the unit runs");
    }

    /** At full load G burns 3000 kg in ten minutes. */
    @Test
    void whatIsNotUsedAsWrittenIsAWarning() {
        assertThat(files().warnings("power.units.G.commit.startFuelKg=3001"))
                .singleElement()
                .asString()
                .contains("takes 15 minutes to burn at full load");
        assertThat(files().warnings("initial.hoursOn.C=-3"))
                .singleElement()
                .asString()
                .contains("is not used, because the unit is not committed");
    }
}

package org.linepack.model.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.Uncertainty;
import org.linepack.model.contract.NominationCalendar;
import org.linepack.model.series.Conditions;

/** The keys of contracts, of what is carried over, and of a study's uncertainty. */
class StressKeysTest {
    private static final String CASE = """
            start: 2024-01-10T00:00
            timeZone: Europe/Berlin
            power:
              loads: {1: 50}
              units:
                G1: {bus: 1, maxMw: 100, cost: {linear: 40}, fuelKgPerMwh: 180, junction: b}
                G2: {bus: 1, maxMw: 100, cost: {linear: 40}, fuelKgPerMwh: 180, junction: b,
                     backupFuel: {tankMwh: 10, extraCostPerMwh: 9}}
                P: {bus: 1, maxMw: 100, cost: {linear: 20}}
            gas:
              junctions: {a: {minBar: 30, maxBar: 60}, b: {minBar: 30, maxBar: 60}}
              pipes: {P: {from: a, to: b, lengthKm: 10, diameterM: 0.5, friction: 0.01}}
              suppliers: {S: {junction: a}}
              contracts:
                K1: {units: [G1]}
            """;

    @TempDir
    Path folder;

    /** What follows is on line 16 and after. */
    private CaseFolder with(String more) {
        return new CaseFolder(folder).yaml(CASE + more);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {units: [G3]}                                   | units names the unit 'G3', which does not exist
            {units: [G2, G1]}                               | units names the unit 'G1', which is in the contract 'K1' too
            {units: [G2, G2]}                               | units names the unit 'G2' twice
            {units: [P]}                                    | names the unit 'P', which burns no gas
            {units: []}                                     | must name at least one unit
            {firm: false}                                   | lacks units
            {units: G2, hourlyPercent: 1.04}                | hourlyPercent must be at least 100
            {units: G2, cycles: daily}                      | must be one of naesb, none
            {units: G2, gasDayStart: 06:00}                 | must be 09:00 with NAESB's cycles
            {units: G2, cycles: [{deadline: 14:30}]}        | lacks flowsFrom
            {units: G2, cycles: [{deadline: 25:00, flowsFrom: 18:00}]} | must be a time of day such as 14:30, but is '25:00'
            {units: G2, cycles: [{deadline: 15:00, flowsFrom: 14:00}]} | the flow from 14:00 comes before its deadline of 15:00
            {units: G2, cycles: [{deadline: 14:30, flowsFrom: 18:00}, {deadline: 10:00, flowsFrom: 14:00}]} | the flow from 14:00 is listed after that from 18:00
            {units: G2, cycles: [{deadline: 12:00, flowsFrom: 14:00}, {deadline: 11:00, flowsFrom: 18:00}]} | the deadline of 11:00 must come after that of 12:00
            """)
    void aBadContractIsRefusedWithItsPlace(String contract, String cause) {
        assertThat(with("    K2: " + contract + "\n").error())
                .startsWith("case.yaml:16: gas.contracts.K2")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            uncertainty: {units: {G9: {outagePercent: 5}}}                    | names the unit 'G9', which does not exist
            uncertainty: {units: {G1: {repairHours: 5}}}                      | lacks outagePercent
            uncertainty: {suppliers: {S: {outagePercent: 5, lostPercent: 9}}} | the supplier 'S' has none
            uncertainty: {cold: {loadCorrelation: 80}}                        | must be at most 1
            initial: {backupMinutes: {G1: 5}}                                 | names a unit that has no backupFuel
            initial: {takenKg: {K9: 5}}                                       | names the contract 'K9', which does not exist
            initial: {nominations: {K1: [{from: soon, kgPerS: 2}]}}           | 'soon' is not a date and time
            """)
    void soAreOtherKeys(String keys, String cause) {
        assertThat(with(keys + "\n").error()).startsWith("case.yaml:16: ").contains(cause);
    }

    @Test
    void allComeBackFromAStoredCase() {
        Case day = with("""
                    K2: {units: G2, firm: false, maxKgPerDay: 90000, overrunCostPerKg: 2, gasDayStart: 6:00,
                         cycles: [{deadline: 13:00, flowsFrom: 06:00}, {name: night, deadline: 23:00, flowsFrom: 02:00}]}
                uncertainty:
                  loadPercent: 3
                  units: {all: {outagePercent: 4}, G1: {outagePercent: 9, lostPercent: 50}}
                  pipes: {P: {outagePercent: 1}}
                initial:
                  trippedMinutes: {G1: 20}
                  backupMinutes: {G2: 35}
                  takenKg: {K1: 500}
                  nominations: {K1: [{from: 2024-01-09T16:00, kgPerS: 2}]}
                  alarms: [{kind: load-shed, message: "Load is shed.", raised: 2024-01-09T23:00}]
                  pipeline: {nodeBar: [50, 49], cellKgPerS: [0], shutInBar: [48]}
                """).read("gas.pipes.P.on=false");

        CaseFolder.assertComesBack(day);
        assertThat(day.gas().contracts().get(0).calendar()).isEqualTo(NominationCalendar.NAESB);
        assertThat(day.gas().contracts().get(1).calendar().zone()).isEqualTo(ZoneId.of("Europe/Berlin"));
        assertThat(day.settings().uncertainty().orElseThrow().failures())
                .extracting(Uncertainty.Failure::outagePercent)
                .containsExactly(1.0, 9.0, 4.0, 4.0);
    }

    @Test
    void aUnitKeepsTheSwitchThatAPipeOfItsIdWouldShare() {
        CaseFolder files = with("actual: out.csv\n")
                .file("out.csv", "time,P.on,pipe P.on\n2024-01-10T01:00,0,\n2024-01-10T02:00,1,0\n");

        Conditions first = files.read().actualAt(12);
        Conditions second = files.read().actualAt(24);
        assertThat(List.of(first.unitOn(2), first.pipeOn(0), second.unitOn(2), second.pipeOn(0)))
                .containsExactly(false, true, true, false);
        assertThat(files.warnings())
                .containsExactly("out.csv:1: the column 'P.on' is read as the unit's; the pipe's is 'pipe P.on'");
    }

    @Test
    void aCurtailmentIsAPercentageAndADailyLimitIsInKilograms() {
        assertThat(with("actual: cut.csv\n")
                        .file("cut.csv", "time,K1.sharePercent\n2024-01-10T01:00,150\n")
                        .error())
                .contains("cut.csv:2", "at most 100");
        assertThat(with("actual: cut.csv\n")
                        .file("cut.csv", "time,K1.sharePercent\n2024-01-10T01:00,0.6\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("100 for all of its gas");
        assertThat(with("").warnings("gas.contracts.K1.maxKgPerDay=430"))
                .singleElement()
                .asString()
                .contains("it is in kg");
    }
}

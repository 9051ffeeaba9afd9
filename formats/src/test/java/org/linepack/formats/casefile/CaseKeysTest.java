package org.linepack.formats.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.Case;
import org.linepack.model.FrpSettings;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Offtake;
import org.linepack.model.gas.Valve;
import org.linepack.model.io.CaseReader;
import org.linepack.model.io.LoadedCase;
import org.linepack.model.power.Bus;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.Line;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Quantity;
import org.linepack.model.testing.TestFiles;

class CaseKeysTest {
    private CaseFolder scratch;

    @BeforeEach
    void copySixBus(@TempDir Path folder) {
        scratch = new CaseFolder(folder).sixBus();
    }

    private CaseFolder edited(String from, String to) {
        String text = CaseFolder.text(scratch.folder.resolve("case.yaml"));
        assertThat(text).contains(from);
        return scratch.yaml(text.replace(from, to));
    }

    @Test
    void readsSixBus() {
        Case day = scratch.read();
        assertThat(scratch.warnings()).isEmpty();
        assertThat(day.horizon().start()).isEqualTo("2024-04-10T07:00:00Z");
        assertThat(day.power().buses()).extracting(Bus::id).containsExactly("1", "2", "3", "4", "5", "6");
        assertThat(day.gas().offtakes()).containsExactly(new Offtake("G1", 0, 150, new FuelCurve(0, 180, 0), 0, 0));
        assertThat(day.forecastAt(1).availableMw(0)).isEqualTo(84.17);
        assertThat(day.actualAt(1).availableMw(0)).isEqualTo(86.85);
        assertThat(day.actualAt(1).loadMw()).isEqualTo(250.84);
        assertThat(day.settings().frp().shortfallCost().get(0).usdPerMwh()).isEqualTo(250);
    }

    @Test
    void theTwoOperatorsHoldTheHalvesOfSixBus() {
        Case whole = scratch.read();
        LoadedCase power = CaseReader.read(TestFiles.project("examples/two-operators/power"), List.of());
        LoadedCase gas = CaseReader.read(TestFiles.project("examples/two-operators/gas"), List.of());
        assertThat(power.warnings()).isEmpty();
        assertThat(gas.warnings()).isEmpty();
        assertThat(power.value().power()).isEqualTo(whole.power());
        assertThat(power.value().settings()).isEqualTo(whole.settings());
        assertThat(power.value().gas().isEmpty()).isTrue();
        assertThat(gas.value().gas()).isEqualTo(whole.gas());
        assertThat(gas.value().power().isEmpty()).isTrue();
        for (int t = 0; t < 288; t++) {
            assertThat(power.value().actualAt(t).all(Quantity.RENEWABLE_MW))
                    .isEqualTo(whole.actualAt(t).all(Quantity.RENEWABLE_MW));
            assertThat(gas.value().forecastAt(t).all(Quantity.DEMAND_KG_PER_S))
                    .isEqualTo(whole.forecastAt(t).all(Quantity.DEMAND_KG_PER_S));
        }
    }

    @Test
    void listsEveryErrorAtOnceWithItsLine() {
        edited("diameterM: 0.35, friction: 0.011}\n    eb", "diameterM: -0.35, friction: 0.011}\n    eb");
        edited("rampMwPerHour: 75", "rampMwPerHr: 75");
        edited("junction: f,", "junction: ff,");
        edited("intervals: 288", "intervals: 400");
        assertThat(scratch.errors())
                .startsWith(
                        "case.yaml:39: unknown key 'power.units.G2.rampMwPerHr'; the nearest is 'rampMwPerHour'",
                        "case.yaml:59: gas.pipes.db.diameterM must be above 0, but is '-0.35'",
                        "case.yaml:65: gas.suppliers.S2.junction names the junction 'ff', which does not exist; the nearest is 'f'")
                .anyMatch(error -> error.startsWith("forecast.csv:289: the series 'load' does not cover the day"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format=2                          | format must be at most 1
            intervals=2.5                     | intervals must be a whole number
            intervals=999999999999            | intervals must be at most 105408
            timeZone=America/Los_Angles       | the nearest is 'America/Los_Angeles'
            start=03/04/2024                  | could have its day or its month first
            start=2024-03-10T02:30            | the clocks skip
            start=null                        | needs a start
            actual=                           | actual must be text
            actual=nope.csv                   | there is no file
            gas.diameterscale=2               | the nearest is 'diameterScale'
            gas.diameterScale=1,2             | must be a number, but is '1,2'
            gas.diameterScale=NaN             | must be a number
            gas.segmentKm=1e-9                | past the limit of 100000
            gas.marginBar=11                  | leaves no pressure that junction a may have
            gas.junctions.a.minBar=45         | a minBar of 45, which is above its maxBar of 40
            gas.pipes.ba.to=b                 | the same junction at both ends
            gas.pipes.ba.length=3             | the nearest is 'lengthKm'
            gas.demands.H3.junction=a         | has no kgPerS, and the forecast has no column 'H3'
            gas.nomination=actual.csv         | goes with a GasLib network
            power.lines.L3.reactance=0        | the branch L3 would carry any flow
            power.loads.33=5                  | names the bus '33'
            power.units.G2.bus=9              | names the bus '9'
            power.units.G2.junction=a         | power.units.G2 lacks fuelKgPerMwh
            power.units.G2.fuelKgPerMwh=150   | power.units.G2 lacks junction
            power.units.G2.cost.quadratic=-1  | must be at least 0
            power.units.G2.cost.points=[[0, 0], [10, 500], [20, 600]] | must be convex
            power.solar.PV1.series=PV2        | the forecast has no column 'PV2'; the nearest is 'PV1'
            initial.mw.G7=5                   | names the unit 'G7'
            frp.deployMinutes=7               | a multiple of 5
            frp.shortfallCost=[{mw: 1, cost: 9}, {cost: 2}] | must not fall
            replay.gasControl=both            | one of pressure, flow
            alarms.fuel-cut.thresholdBar=1    | the nearest is 'thresholdMw'
            diameterScale                     | write it as KEY=VALUE
            """)
    void refusesByKeyAndCause(String override, String cause) {
        assertThat(scratch.error(override)).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gas.junctions.a.maxBar=4000000          | looks like Pa, kPa or psi
            gas.pipes.ba.diameterM=300              | looks like mm or inches
            gas.pipes.ba.lengthKm=30000             | looks like m
            gas.suppliers.S1.pressureBar=50         | outside its junction's limits
            gas.junctions.z={minBar: 1, maxBar: 2}  | gas.junctions.z has no path to a supplier
            power.wind.W1.capacityMw=100            | above its capacity of 100 MW
            power.units.G1.fuelKgPerMwh=7.5         | far from a real unit's
            power.units.G2.cost=null                | has no cost
            power.lines.L7.to=66                    | a bus that nothing else names
            gas=null                                | the case has no pipeline
            """)
    void warnsOfLikelySlips(String override, String cause) {
        assertThat(scratch.warnings(override)).anyMatch(warning -> warning.contains(cause));
    }

    @Test
    void overridesChangeAddAndRemove() {
        Case day = scratch.read(
                "gas.diameterScale=2",
                "gas.diameterScale=1.2",
                "power.units.G1.cost.linear=50",
                "power.lines.L2=null",
                "power.lines.L1.limitMw=none",
                "actual=null",
                "name=a: b #c",
                "power.units.G.3={bus: 4, maxMw: 5}",
                "power.units.G.3.minMw=1",
                "frp.shortfallCost=[{mw: 5, cost: 100}, {mw: 5, cost: 900}]",
                "alarms.fuel-cut.priority=low");
        assertThat(day.gas().pipes().get(0).diameterM()).isEqualTo(0.3 * 1.2);
        assertThat(day.power().units().get(0).cost()).isEqualTo(new CostCurve.Polynomial(0, 50, 0.03));
        assertThat(day.power().lines()).extracting(Line::id).doesNotContain("L2");
        assertThat(day.power().lines().get(0).limitMw()).isInfinite();
        assertThat(day.actualAt(1)).isEqualTo(day.forecastAt(1));
        assertThat(day.name()).isEqualTo("a: b #c");
        assertThat(day.power().units().get(2)).extracting(Unit::id, Unit::minMw).containsExactly("G.3", 1.0);
        assertThat(day.settings().frp().shortfallCost())
                .containsExactly(
                        new FrpSettings.ShortfallStep(5, 100),
                        new FrpSettings.ShortfallStep(Double.POSITIVE_INFINITY, 900));
        assertThat(day.settings().alarms().rule(AlarmKind.FUEL_CUT).priority()).isEqualTo(AlarmRule.Priority.LOW);
        assertThat(AlarmKind.values())
                .filteredOn(kind -> day.settings().alarms().rule(kind).fixedPriority())
                .containsExactly(AlarmKind.FUEL_CUT);
    }

    @Test
    void idsStayTextAndAnchorsShareValues() {
        Case day = scratch.yaml("""
                gas:
                  junctions:
                    no: &limits {minBar: .5, maxBar: 4e1}
                    01: {<<: *limits, maxBar: 50}
                    1.0: *limits
                  valves: {true: {from: no, to: 01}, off: {from: 01, to: 1.0, open: False}}
                """).read();
        assertThat(day.gas().junctions())
                .containsExactly(
                        new Junction("no", 0.5, 40, 0),
                        new Junction("01", 0.5, 50, 0),
                        new Junction("1.0", 0.5, 40, 0));
        assertThat(day.gas().valves()).containsExactly(new Valve("true", 0, 1, true), new Valve("off", 1, 2, false));
    }

    @Test
    void aRepeatedKeyIsAnError() {
        assertThat(edited("L7: {", "L6: {").error())
                .isEqualTo("case.yaml:25: 'L6' is given twice; see also case.yaml:24");
    }

    @Test
    void aDecimalCommaInBracesIsNotReadAsAWholeNumber() {
        assertThat(edited("lengthKm: 25,", "lengthKm: 25,5,").error()).contains("write decimals with a point");
    }

    @Test
    void theIntervalsDefaultToTheLocalDay() {
        scratch.yaml("power: {loads: {1: 5}}\ntimeZone: Europe/Berlin");
        assertThat(Stream.of("2024-03-30", "2024-03-31", "2024-10-27")
                        .map(date -> scratch.read("start=" + date).horizon().intervals()))
                .containsExactly(288, 276, 300);
    }

    @Test
    void laterDaysMustBeCoveredWhenTheyAreAskedFor() {
        assertThatThrownBy(() -> CaseReader.readDays(scratch.folder, List.of(), 2))
                .hasMessageContaining("to 2024-04-11 23:55");
    }
}

package org.linepack.formats.unitfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CommitRules.StartCost;
import org.linepack.model.power.Unit;
import org.linepack.model.testing.TestFiles;

class UnitFileTest {
    private static final String TABLE = """
            GEN UID,Unit Type,Fuel,Min Down Time Hr,Min Up Time Hr,Ramp Rate MW/Min,Start Time Cold Hr,Start Time Warm Hr,\
            Start Heat Cold MBTU,Start Heat Warm MBTU,Start Heat Hot MBTU,Non Fuel Start Cost $,\
            Non Fuel Shutdown Cost $,Fuel Price $/MMBTU
            coal,STEAM,Coal,3,6,1.5,20,7,900,600,400,50,0,2
            jet,CT,Oil,0.5,1,4,1,0,6,6,6,0,0,12.5
            atom,NUCLEAR,Nuclear,30,20,0,9999,9999,50000,0,9999,0,0,1
            dam,HYDRO,Hydro,0,0,1,0,0,0,0,0,0,0,0
            """;

    @TempDir
    Path folder;

    private CaseFolder files(String table) {
        return new CaseFolder(folder).file("gen.csv", table).yaml("""
                power:
                  unitFile: gen.csv
                  loads: {1: 100}
                  units:
                    dam: {bus: 1, maxMw: 30, cost: {linear: 1}}
                    coal: {bus: 1, minMw: 40, maxMw: 100, cost: {linear: 20}}
                    jet: {bus: 1, maxMw: 20, cost: {linear: 90}}
                    atom: {bus: 1, maxMw: 300, cost: {linear: 5}, rampMwPerHour: 7}
                """);
    }

    private static Unit unit(Case day, String id) {
        return day.power().units().get(day.power().awardHolders().indexOf(id));
    }

    @Test
    void thermalUnitsTakeTheirTermsAndFillersAreSkipped() {
        Case day = files(TABLE).read();
        assertThat(day.power().units()).extracting(Unit::id).containsExactly("dam", "coal", "jet", "atom");
        assertThat(day.power().units())
                .extracting(Unit::rampMwPerHour)
                .containsExactly(Double.POSITIVE_INFINITY, 90.0, 240.0, 7.0);
        assertThat(unit(day, "dam").commit()).isEmpty();
        assertThat(unit(day, "coal").commit())
                .contains(new CommitRules(
                        List.of(new StartCost(0, 850), new StartCost(7, 1250), new StartCost(20, 1850)), 0, 6, 3, 360));
        assertThat(unit(day, "jet").commit()).contains(new CommitRules(List.of(new StartCost(0, 75)), 0, 1, 0.5, 10));
        assertThat(unit(day, "atom").commit())
                .contains(new CommitRules(List.of(new StartCost(0, 50_000)), 0, 20, 30, 1440));
        assertThat(files(TABLE).warnings()).isEmpty();
        CaseFolder.assertComesBack(day);
    }

    @Test
    void theCaseOverridesTheFileKeyByKey() {
        Case day = files(TABLE)
                .read(
                        "power.units.coal.commit.startCost=10",
                        "power.units.coal.commit=true",
                        "power.units.coal.rampMwPerHour=5",
                        "power.units.jet.commit=false",
                        "power.units.atom.commit=null");
        assertThat(unit(day, "coal").commit()).contains(new CommitRules(List.of(new StartCost(0, 10)), 0, 6, 3, 360));
        assertThat(unit(day, "coal").rampMwPerHour()).isEqualTo(5);
        assertThat(day.power().committedUnits()).containsExactly(1);
        assertThat(files(TABLE).read("power.commit=false").power().committedUnits())
                .isEmpty();
    }

    @Test
    void aEuropeanSpreadsheetReadsTheSame() {
        Case clean = files(TABLE).read();
        assertThat(files("Our fleet\r\n\r\n" + TABLE.replace(',', ';').replace('.', ','))
                        .read())
                .isEqualTo(clean);
    }

    @Test
    void whatIsLeftOutIsNamedOnce() {
        String more = """
                cell,STORAGE,Storage,0,0,1,0,0,0,0,0,0,0,0
                far,CT,NG,1,1,1,0,0,0,0,0,0,0,0
                farther,CC,NG,1,1,1,0,0,0,0,0,0,0,0
                """;
        assertThat(files(TABLE.replace("50,0,2", "50,9,2") + more).warnings())
                .containsExactly(
                        "gen.csv:6: left out the storage, whose energy is not in this file (give it under power.batteries): cell",
                        "gen.csv:7: left out the units that the grid lacks: far, farther",
                        "gen.csv:2: left out the shutdown costs of coal; to count one, add it to the unit's commit.startCost");
    }

    @Test
    void aDefaultThatStandsInForABlankIsNamed() {
        CaseFolder files = files(TABLE.replace("STEAM,Coal,3,6", "Boiler,Coal,3,") + "Total,,,33.5\n");
        assertThat(files.warnings())
                .containsExactly(
                        "gen.csv:2: commit.minUpHours is taken as 1 where the row does not tell it: coal",
                        "gen.csv:2: commit.startMinutes is taken as 60 where the row does not tell it: coal");
        assertThat(files.warnings("power.units.coal.commit={minUpHours: 4, startMinutes: 90}"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Coal,3,6 | Coal,3,six | gen.csv:2: 'six' under 'Min Up Time Hr' is not a number
            Coal,3,6 | Coal,-3,6 | gen.csv:2: '-3' under 'Min Down Time Hr' must not be negative
            Coal,3,6 | Coal,3,5,6 | gen.csv:2: this row has 15 columns, not 14
            0,0,12.5 | 0 | gen.csv:3: this row has 12 columns, not 14
            0,0,12.5 | 0,0, | gen.csv:3: a start heat needs a 'Fuel Price $/MMBTU'
            jet,CT | coal,CT | gen.csv:3: the unit coal is given twice
            900,600 | 500,600 | gen.csv:2: power.units.coal.commit.startCost: the start times and heats must not fall
            Min Up Time | Min Run Time | gen.csv:1: there is no column 'Min Up Time Hr'; the nearest is 'Min Run Time Hr'
            GEN UID | Name | gen.csv: not a table of generators
            """)
    void aFaultIsNamedWithItsRow(String from, String to, String error) {
        assertThat(files(TABLE.replace(from, to)).error()).startsWith(error);
    }

    /** The costs are those of pglib-uc's rts_gmlc files, which another program made from the same table. */
    @Test
    void rtsGmlcHasThePublishedStartCosts() {
        Path data = TestFiles.shared("data/rts-gmlc");
        CaseFolder files = new CaseFolder(folder)
                .yaml("power: {file: '%s', unitFile: '%s'}"
                        .formatted(data.resolve("RTS_GMLC.m"), data.resolve("gen.csv")));
        Case day = files.read();
        assertThat(day.power().committedUnits()).hasSize(73);
        for (String published : List.of(
                "202_STEAM_4 4 7144.02",
                "202_STEAM_4 10 10276.95",
                "202_STEAM_4 12 11172.01",
                "123_STEAM_3 48 21381.74",
                "123_STEAM_3 96 36749.81",
                "215_CT_5 3 5665.23",
                "323_CC_2 5 28046.68",
                "101_CT_2 1 51.75",
                "121_NUCLEAR_1 48 63999.82")) {
            String[] words = published.split(" ", -1);
            assertThat(unit(day, words[0]).commit().orElseThrow().startCostUsd(Double.parseDouble(words[1])))
                    .as(published)
                    .isCloseTo(Double.parseDouble(words[2]), within(0.005));
        }
        assertThat(files.warnings()).noneMatch(warning -> warning.contains("shutdown"));
    }
}

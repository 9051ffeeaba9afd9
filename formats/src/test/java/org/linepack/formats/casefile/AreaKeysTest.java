package org.linepack.formats.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.testing.SampleNetworks;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.device.GridDevices;
import org.linepack.model.power.Area;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.PersistentErrors;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;

class AreaKeysTest {
    @TempDir
    Path folder;

    private CaseFolder files() {
        return new CaseFolder(folder)
                .yaml("""
                start: 2024-04-10T00:00
                intervals: 13
                forecast: forecast.csv
                actual: actual.csv
                power:
                  buses: [a, b, c, d, e]
                  loads: {a: 10, b: 30, c: 20, d: 40}
                  lines:
                    ab: {from: a, to: b, reactance: 1}
                    bc: {from: b, to: c, reactance: 1}
                    cd: {from: c, to: d, reactance: 1}
                  units: {G: {bus: a, maxMw: 900, cost: {linear: 20}}}
                  areas:
                    north: {buses: [b, a]}
                    south: {buses: [c], series: town, scale: 2}
                """)
                .file("forecast.csv", "time,north,town,load\n2024-04-10T00:00,80,15,50\n2024-04-10T01:00,120,15,70\n")
                .file("actual.csv", "time,north\n2024-04-10T00:00,88\n2024-04-10T01:00,140\n");
    }

    private static double[] demandMw(Case day, Conditions now) {
        return new GridDevices(day.power()).demandMw(now).toArray();
    }

    @Test
    void eachSeriesIsSharedAmongItsOwnBuses() {
        Case day = files().read();
        assertThat(demandMw(day, day.forecastAt(0))).containsExactly(20, 60, 30, 50, 0);
        assertThat(demandMw(day, day.actualAt(12))).containsExactly(35, 105, 30, 70, 0);
        assertThat(day.actualAt(12).loadMw()).isEqualTo(240);
        assertThat(Signals.of(day.power(), day.gas()).find("north.load")).contains(new Signal(Quantity.LOAD_MW, 1));
        assertThat(files().warnings()).isEmpty();
        CaseFolder.assertComesBack(day);
    }

    @Test
    void anAreasErrorStaysInItAndCountsAsLoad() {
        Case day = files().read();
        Conditions later = new PersistentErrors(day.actualAt(0), day.forecastAt(0)).later(day.forecastAt(12));
        assertThat(demandMw(day, later)).containsExactly(32, 96, 30, 70, 0);
        // The error rises by 1 MW in each interval.
        Values none = Values.of(13, t -> 0);
        ForecastErrors errors = ForecastErrors.of(day);
        assertThat(errors.coverage(new ForecastErrors.Requirement(Values.of(13, t -> 1), none))
                        .bothPercent())
                .isEqualTo(100);
        assertThat(errors.coverage(new ForecastErrors.Requirement(Values.of(13, t -> 0.9), none))
                        .upPercent())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void whereAreasHoldAllTheLoadNothingCanNameTheRest() {
        String all = "power.areas.south.buses=[c, d]";
        assertThat(files().error(all)).contains("power.areas leave no load for the series 'load'");
        Case day = files().read(all, "forecast.columns={north: north, town: town}");
        assertThat(demandMw(day, day.forecastAt(0))).containsExactly(20, 60, 10, 20, 0);
        assertThat(Signals.of(day.power(), day.gas()).find("load")).isEmpty();
        CaseFolder.assertComesBack(day);
    }

    @Test
    void aSystemTotalBesideAreasIsQueried() {
        assertThat(files().warnings("forecast.columns={north: north, town: town, load: [load, north, town]}"))
                .singleElement()
                .asString()
                .contains("looks like the whole system's");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            south.buses=[c, a] | has the bus 'a', which is in the area 'north' too
            south.buses=[c, c] | has the bus 'c' twice
            south.buses=[e] | case.yaml:15: power.areas.south has no load to share its series by
            south.buses=[] | has no load to share its series by
            south.buses=[cc] | names the bus 'cc', which does not exist
            south.buses=null | case.yaml:15: power.areas.south lacks buses
            south.series=towns | needs a series, but the forecast has no column 'towns'; the nearest is 'town'
            """)
    void whatIsAmbiguousIsRefused(String setting, String error) {
        assertThat(files().error("power.areas." + setting)).contains(error);
    }

    @Test
    void aMatpowerAreaNeedsOnlyItsSeries() {
        CaseFolder files = files().file("tiny.m", SampleNetworks.MATPOWER.replace("10 0  1  1", "10 0  2  1"))
                .yaml("""
                start: 2024-04-10T00:00
                intervals: 13
                forecast: {file: forecast.csv, columns: {2: north}}
                power: {file: tiny.m, areas: {2: {}}}
                """);
        Case day = files.read();
        assertThat(day.power().areas()).containsExactly(new Area("2", List.of(1)));
        assertThat(demandMw(day, day.forecastAt(0))).containsExactly(0, 80, -5);
        assertThat(files.error("power.areas.3={series: 2}"))
                .contains("power.areas.3.buses: they are not given")
                .endsWith("are 1, 2");
    }
}

package org.linepack.model.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.InputException;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Supplier;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.testing.TestFiles;

class CaseTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"yamal", "ieee118", "gaslib40"})
    void aPublicCaseComesBackToTheBit(String name) {
        LoadedCase loaded = CaseReader.read(TestFiles.shared("cases/" + name), List.of("gas.diameterScale=1.1"));
        assertThat(loaded.warnings()).isEmpty();
        CaseFolder.assertComesBack(loaded.value());
    }

    @Test
    void everySettingAndAnyNameComesBack() {
        Case day = new CaseFolder(folder)
                .sixBus()
                .file("out.csv", "time,L3.on,S1.maxKgPerS\n2024-04-10T18:02:30,0,none")
                .read(
                        "name=\"=a, \\\"b\\\"\\n\\u00a0e\\u0301 \\U0001F600\"",
                        "actual=[actual.csv, out.csv]",
                        "initial={mw: {G2: 60}, pressureBar: {c: 35.1}}",
                        "frp={sharesRamp: 1, deliverable: 1, deployMinutes: 10, holdMinutes: 30, historyDays: 3, shortfallCost: [{mw: 1, cost: 2}, {cost: 3}]}",
                        "admm={rho: 1, alpha: 2, beta: 3, delta: 4, omega: 5, epsilon: 6, maxIterations: 7}",
                        "replay={gasControl: flow, lookAhead: 0}",
                        "alarms={evenIfPlanned: 1, maxShelveMinutes: 9, load-shed: {enabled: 0, deadbandMw: 3, clearAfterMinutes: 1}}",
                        "power.units.G1={priority: -2, minInletBar: 31, restartMinutes: 45, fuelNoLoadKgPerH: 9, fuelQuadraticKgPerMw2h: 0.1}",
                        "power.units={'null': {bus: 1, maxMw: 1e-7, on: 0}, L1: {bus: 1, maxMw: 1}, '<<': {bus: 1, maxMw: 1}}",
                        "gas.suppliers.S1.maxChangeKgPerSPerHour=2.5",
                        "gas={substeps: 3, marginBar: 0.1, compressors: {'1: #': {from: a, to: c, ratio: 1.1, on: 0}}}");
        assertThat(day.gas().suppliers())
                .extracting(Supplier::maxChangeKgPerSPerHour)
                .containsExactly(2.5, Double.POSITIVE_INFINITY);
        CaseFolder.assertComesBack(day);
        GasState state = new GasState(Values.of(19, n -> 30 + n / 7.0), Values.of(18, c -> -c / 3.0));
        CaseFolder.assertComesBack(
                day.withStart(day.horizon(), new InitialState(Map.of(), Map.of(), Optional.of(state)))
                        .withHindsight());
    }

    @Test
    void aRequirementFromHistoryTravelsWithoutIt() {
        Case day = CaseReader.read(TestFiles.shared("cases/ieee118"), List.of("frp.percentile=95"))
                .value();
        CaseText text = CaseText.of(day);
        assertThat(text.actualCsv().lines().count()).isLessThan(300 + Horizon.TAIL_INTERVALS);
        assertThat(text.read().forecast().over(day.horizon()))
                .isEqualTo(ForecastErrors.withSizedRequirement(day).forecast().over(day.horizon()));
    }

    @Test
    void rowsInTheHoursAfterTheDayAreReadAndKept() {
        CaseFolder files = new CaseFolder(folder).sixBus().file("out.csv", "time,S1.maxKgPerS\n2024-04-10T07:55,3");
        String[] morning = {"intervals=24", "forecast=[forecast.csv, out.csv]"};
        int last = 24 + Horizon.TAIL_INTERVALS - 1;

        Case back = CaseText.of(files.read(morning)).read();

        assertThat(files.warnings(morning)).isEmpty();
        assertThat(back.forecastAt(last).supplierMaxKgPerS(0)).isEqualTo(3);
        assertThat(back.forecastAt(last - 1)).isEqualTo(files.read().forecastAt(last - 1));
        assertThat(back.actualAt(last - 1)).isEqualTo(files.read().actualAt(last - 1));
    }

    @Test
    void damagedTextIsBadInput() {
        CaseText text = CaseText.of(new CaseFolder(folder).sixBus().read());
        assertThatThrownBy(new CaseText(text.yaml(), text.forecastCsv().replace(",252,", ",x,"), "")::read)
                .isInstanceOf(InputException.class);
        assertThatThrownBy(new CaseText(text.yaml().replace("format: 1", "format: 2"), "", "")::read)
                .hasMessageContaining("format must be at most 1");
    }
}

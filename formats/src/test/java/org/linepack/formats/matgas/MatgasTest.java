package org.linepack.formats.matgas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.testing.SampleNetworks;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Valve;
import org.linepack.model.io.CaseReader;
import org.linepack.model.testing.TestFiles;

class MatgasTest {
    @TempDir
    Path folder;

    private CaseFolder matgas(String text) {
        return new CaseFolder(folder).yaml("gas: {file: a.m}").file("a.m", text);
    }

    @Test
    void matgasFollowsItsHeadersAndItsStatuses() {
        CaseFolder scratch = matgas(SampleNetworks.MATGAS);
        GasNetwork gas = scratch.read().gas();
        assertThat(gas.junctions())
                .usingRecursiveFieldByFieldElementComparator(closeEnough())
                .containsExactly(
                        new Junction("0", 30, 60, 0), new Junction("1", 30, 60, 200), new Junction("2", 30, 60, 0));
        assertThat(gas.pipes()).containsExactly(new Pipe("P1", 0, 1, 40, 0.5, 0.01));
        assertThat(gas.valves()).containsExactly(new Valve("V1", 1, 2, false));
        assertThat(gas.suppliers().get(0).pressureBar().orElseThrow()).isCloseTo(50, within(1e-12));
        assertThat(gas.demands()).containsExactly(new Demand("D1", 2, 20), new Demand("T1", 1, -20));
        assertThat(gas.settings().soundSpeedMPerS()).isCloseTo(371.67, within(0.01));
        assertThat(scratch.warnings())
                .anyMatch(w -> w.endsWith("not yet built: ne_pipe"))
                .anyMatch(w -> w.endsWith("out of service: P2"));
        assertThat(matgas(SampleNetworks.MATGAS.replace("mgc.temperature", "mgc.sound_speed = 300\nmgc.temperature"))
                        .read()
                        .gas()
                        .settings()
                        .soundSpeedMPerS())
                .isEqualTo(300);
    }

    @Test
    void matgasGivesOneNetworkInSiUsAndPerUnitForm() {
        GasNetwork si = matgas(SampleNetworks.MATGAS).read().gas();
        // A million cubic feet a day of ideal gas of gravity 0.6 at 60 °F is 28,316.85 m³ × 0.73350 kg/m³ ÷ 86,400 s.
        String us = SampleNetworks.matgas("mgc.units = 'usc';", 14.503774, 0.62137119, 39.370079, 1 / 0.2403983);
        String perUnit = SampleNetworks.matgas(
                "mgc.units = 'si'; mgc.is_per_unit = 1; mgc.base_pressure = 4e6; mgc.base_length = 5000; mgc.base_flow = 80;",
                1 / 40.0,
                1 / 5.0,
                1,
                1 / 80.0);
        for (String text : List.of(us, perUnit)) {
            assertThat(matgas(text).read().gas())
                    .usingRecursiveComparison(closeEnough())
                    .isEqualTo(si);
        }
    }

    private static org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration closeEnough() {
        java.util.function.BiPredicate<Double, Double> close =
                (a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-5 * Math.abs(b);
        return org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration.builder()
                .withEqualsForType(close, Double.class)
                .withEqualsForType((a, b) -> close.test(a.orElse(0), b.orElse(0)), OptionalDouble.class)
                .build();
    }

    @Test
    void twoPublishersOfGasLib40AgreeOnItsPipes() {
        GasNetwork xml = CaseReader.read(TestFiles.shared("data/gaslib/GasLib-40.net"), List.of())
                .value()
                .gas();
        GasNetwork matgas = CaseReader.read(TestFiles.shared("data/matgas/gaslib-40-E.m"), List.of())
                .value()
                .gas();
        ToDoubleFunction<GasNetwork> volume = gas -> gas.pipes().stream()
                .mapToDouble(p -> p.lengthKm() * p.diameterM() * p.diameterM())
                .sum();
        assertThat(volume.applyAsDouble(xml)).isCloseTo(volume.applyAsDouble(matgas), withinPercentage(0.001));
    }
}

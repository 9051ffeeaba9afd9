package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.io.CaseReader;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.testing.TestFiles;

/** Public networks as published, given only a source's pressure and the settings that their formats lack. */
class PublicNetworksTest {
    @TempDir
    Path folder;

    /**
     * The 24-pipe file's nominal demand is over three times what its first pipe can carry, so it runs at a fifth. The
     * six-junction files nominate nothing, so each of their deliveries takes 3 kg/s. Two sources are
     * nominated at their capacity, and get room for the swing.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gaslib/GasLib-11.net | GasLib-11.scn | 1 | 0 | suppliers.entry01.pressureBar=60
            gaslib/GasLib-24.net | GasLib-24.scn | 1 | 0 | suppliers.entry01.pressureBar=65 regulators.CV01.pressureBar=35
            gaslib/GasLib-40.net | GasLib-40.scn | 1 | 0 | suppliers.source_1.pressureBar=75 compressors.compressorStation_1.ratio=1.1
            gaslib/GasLib-134-v2.net | GasLib-134-2012-01-01.scn | 1 | 0 | suppliers.node_20.pressureBar=55 compressors.cs.ratio=1.1 regulators.controlValve_br65.pressureBar=35
            gaslib/GasLib-Integration.net | GasLib-Integration.scn | 1 | 0 | suppliers.source_1.pressureBar=24 suppliers.source_1.maxKgPerS=4000 suppliers.source_2.pressureBar=24 suppliers.source_3.pressureBar=24 suppliers.source_4.pressureBar=24
            matgas/gaslib-40-E.m | | 1 | 0 | suppliers.S0.pressureBar=75 suppliers.S0.maxKgPerS=400
            matgas/24-pipe-benchmark.m | | 0.2 | 0 | compressors.C1.ratio=1.4 compressors.C2.ratio=1.25 compressors.C3.ratio=1.25
            matgas/case-6.m | | 1 | 3 | compressors.C1.ratio=1.2 compressors.C2.ratio=1.05
            matgas/case-6-elevation.m | | 1 | 3 | compressors.C1.ratio=1.1
            """)
    void runsADayOfSwingingDemand(
            String file, @Nullable String nomination, double scale, double extraKgPerS, String settings)
            throws IOException {
        Case day = swinging(read(file, nomination, settings), scale, extraKgPerS);
        List<Stepped> steps = PipelineAlone.run(day);
        double inKg = 0;
        double outKg = 0;
        for (int t = 1; t < steps.size(); t++) {
            assertThat(steps.get(t).heatCutKgPerS().sum())
                    .as("heat cut at %d", t)
                    .isZero();
            inKg += 300 * steps.get(t).supplyKgPerS().sum();
            outKg += 300 * day.actualAt(t).all(Quantity.DEMAND_KG_PER_S).sum();
        }
        assertThat(steps).hasSize(288);
        assertThat(steps.get(287).linepackKg() - steps.get(0).linepackKg())
                .isCloseTo(inKg - outKg, within(1e-9 * outKg));
        assertThat(steps.get(72).linepackKg())
                .as("linepack at the peak")
                .isLessThan(steps.get(216).linepackKg());
    }

    private Case read(String file, @Nullable String nomination, String settings) throws IOException {
        Path network = TestFiles.shared("data/" + file);
        Files.writeString(folder.resolve("case.yaml"), "format: 1\nname: public\nstart: 2024-01-01T00:00\n");
        List<String> keys = new ArrayList<>(List.of("gas.file=" + network));
        if (nomination != null) {
            keys.add("gas.nomination=" + network.resolveSibling(nomination));
        }
        Stream.of(settings.split(" ", -1)).forEach(setting -> keys.add("gas." + setting));
        return CaseReader.read(folder, keys).value();
    }

    /** Every demand rises by a tenth in the morning, and falls as much in the evening. */
    private static Case swinging(Case day, double scale, double extraKgPerS) {
        Map<Signal, Series> demands = new HashMap<>();
        for (int d = 0; d < day.gas().demands().size(); d++) {
            double meanKgPerS = scale * day.gas().demands().get(d).kgPerS() + extraKgPerS;
            Values kgPerS = Values.of(288, t -> meanKgPerS * (1 + 0.1 * Math.sin(2 * Math.PI * t / 288)));
            demands.put(new Signal(Quantity.DEMAND_KG_PER_S, d), Series.perInterval(day.horizon(), kgPerS, true));
        }
        return day.withSeries(day.forecast(), day.actual().with(demands));
    }
}

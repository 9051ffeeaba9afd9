package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.model.Horizon;
import org.linepack.model.io.CaseReader;
import org.linepack.model.testing.TestFiles;

/** A section of the Yamal-Europe pipeline, against the outlet pressures that GasTranSim.jl's authors computed. */
class YamalTest {
    @ParameterizedTest
    @CsvSource({"1, 0.15", "10, 0.04"})
    void theOutletFollowsTheReference(int substeps, double toleranceBar) throws IOException {
        Path folder = TestFiles.shared("cases/yamal");
        Rig rig = new Rig(
                CaseReader.read(folder, List.of("gas.substeps=" + substeps)).value());
        List<StepResult.Stepped> day = PipelineAlone.run(rig.day);
        List<String> rows = Files.readAllLines(folder.resolve("reference.csv"));
        double worstBar = 0;
        for (String row : rows.subList(1, rows.size())) {
            String[] barAndHours = row.split(",", -1);
            double interval = Double.parseDouble(barAndHours[1]) * Horizon.INTERVALS_PER_HOUR;
            int before = Math.min((int) interval, day.size() - 2);
            double bar = SetPoints.between(
                    rig.bar(day.get(before), "outlet"), rig.bar(day.get(before + 1), "outlet"), interval - before);
            worstBar = Math.max(worstBar, Math.abs(bar - Double.parseDouble(barAndHours[0])));
        }
        assertThat(worstBar).isPositive().isLessThan(toleranceBar);
    }
}

package org.linepack.engine.results;

import java.io.IOException;
import org.linepack.report.PipelineDay;
import org.linepack.model.Case;
import org.linepack.model.gas.Junction;

/** Writes what the pipeline did, in a replay or alone. */
public final class PipelineFiles {
    private PipelineFiles() {}

    public static void write(ResultWriter files, Case day, PipelineDay pipeline) throws IOException {
        Tables tables = new Tables(files, day.horizon());
        tables.write(ResultFile.PRESSURES, day.gas().junctions(), Junction::id, pipeline.junctionBar()::get);
        tables.write(
                ResultFile.GAS,
                pipeline.linepackKg()::get,
                pipeline.suppliedKgPerS()::get,
                pipeline.heatKgPerS()::get,
                pipeline.heatCutKgPerS()::get,
                pipeline.fuelKgPerS()::get);
    }
}

package org.linepack.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.linepack.gas.PipelineAlone;
import org.linepack.gas.StepResult;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A day of the pipeline alone, from building its grid and finding its steady start to the last interval. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
// A day of the largest network is so long that fewer of them would leave it half compiled.
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class StepperKernel {
    @Param("")
    public String folder;

    private Case day;

    @Setup
    public void read() {
        day = CaseReader.read(Path.of(folder), List.of()).value();
    }

    @Benchmark
    public List<StepResult.Stepped> day() {
        return PipelineAlone.run(day);
    }
}

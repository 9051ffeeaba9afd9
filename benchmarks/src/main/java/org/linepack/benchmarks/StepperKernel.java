package org.linepack.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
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

package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.ExportedProgram;
import org.linepack.solver.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One whole solve by a new solver, so with its ordering and analysis and with no warm start, as ECOS does it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init")
public class SolveKernel {
    @Param("")
    public String file;

    private ExportedProgram program;

    @Setup
    public void read() throws IOException {
        program = new ExportedProgram(Path.of(file));
    }

    @Benchmark
    public Solution solve() {
        return program.solve(new ConicSolver(), GasPrograms.GAP);
    }
}

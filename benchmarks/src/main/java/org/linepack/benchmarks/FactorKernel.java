package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.linepack.solver.ExportedProgram;
import org.linepack.solver.ExportedProgram.Matrix;
import org.linepack.solver.sparse.SparseLdl;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The arithmetic of one factorisation, with the same ordering and after each library's own analysis. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class FactorKernel {
    /** Both must solve the system, and so agree to within its rounding. */
    private static final double AGREEMENT = 1e-9;

    @Param("")
    public String file;

    private Matrix matrix;
    private SparseLdl ours;
    private R064CSC ordered;
    private final SparseQDLDL peer = new SparseQDLDL();
    private SparseQDLDL.EliminationTree tree;

    @Setup
    public void analyse() throws IOException {
        matrix = new ExportedProgram(Path.of(file)).newtonSystem();
        ours = new SparseLdl(matrix.size(), matrix.positive(), matrix.rows(), matrix.columns());
        int[] order = ours.order();
        int[] position = new int[order.length];
        IntStream.range(0, order.length).forEach(i -> position[order[i]] = i);
        R064CSC.Builder upper = R064CSC.newBuilder(matrix.size(), matrix.size());
        for (int k = 0; k < matrix.values().length; k++) {
            int row = position[matrix.rows()[k]];
            int column = position[matrix.columns()[k]];
            upper.add(Math.min(row, column), Math.max(row, column), matrix.values()[k]);
        }
        ordered = upper.build();
        tree = peer.computeEliminationTree(ordered);
        compareSolutions(order);
    }

    private void compareSolutions(int[] order) {
        double[] solution = new double[order.length];
        Arrays.fill(solution, 1);
        supernodal();
        ojAlgo();
        double[] reference = peer.solve(solution.clone());
        ours.solve(solution);
        for (int i = 0; i < order.length; i++) {
            if (!(Math.abs(solution[order[i]] - reference[i]) <= AGREEMENT * (1 + Math.abs(reference[i])))) {
                throw new IllegalStateException("the two factorisations disagree in row " + order[i]);
            }
        }
    }

    @Benchmark
    public void supernodal() {
        ours.factor(matrix.values());
    }

    @Benchmark
    public boolean ojAlgo() {
        return peer.factor(ordered, tree);
    }
}

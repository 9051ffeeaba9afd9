package org.linepack.solver;

import java.io.IOException;
import java.nio.file.Path;
import org.linepack.solver.sparse.IntList;

/** The benchmarks' view of a saved program. It lives in the solver's package to reach what the API does not show. */
public final class ExportedProgram {

    /** The entries of the first Newton system, in either triangle and with repeats, its diagonal first. */
    @SuppressWarnings("ArrayRecordComponent") // Handed once to a benchmark, which owns it.
    public record Matrix(int size, int positive, int[] rows, int[] columns, double[] values) {}

    private final ConicProgram program;

    public ExportedProgram(Path file) throws IOException {
        program = ProgramFile.read(file).program();
    }

    public Solution solve(ConicSolver solver, double gap) {
        SolveResult result = solver.solve(program, gap);
        if (result instanceof SolveResult.Solved solved) {
            return solved.solution();
        }
        throw new IllegalStateException("the exported program was not solved: " + result);
    }

    public int variables() {
        return program.variableCount();
    }

    public Matrix newtonSystem() {
        StandardForm form = new Reduction(program).form();
        KktSystem system = new KktSystem(form);
        system.load(form);
        IntList rows = new IntList();
        IntList columns = new IntList();
        system.listEntries(rows, columns);
        double[] values = system.assemble(new Scaling(form.layout)).clone();
        int size = form.variables() + form.layout.firstBound();
        // ojAlgo refuses pivots far below the largest, so both get a firmer diagonal. The work is the same.
        for (int j = 0; j < size; j++) {
            values[j] += j < form.variables() ? 1 : -1;
        }
        return new Matrix(size, form.variables(), rows.toArray(), columns.toArray(), values);
    }

    public void writeForEcos(Path file) throws IOException {
        new EcosFile(program).write(file);
    }
}

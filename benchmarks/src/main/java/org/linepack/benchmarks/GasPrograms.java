package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.linepack.benchmarks.Jmh.Score;
import org.linepack.dayahead.gas.SecondGasProblem;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.ExportedProgram;
import org.linepack.solver.ProgramFile;
import org.linepack.solver.Solution;
import org.openjdk.jmh.runner.RunnerException;

/** The gas problem of a plan's second ADMM iteration, solved and factored here and by the peers. */
final class GasPrograms {
    static final double GAP = 1e-8;

    private static final List<String> CASES = List.of("six-bus", "ieee118", "gaslib40");

    /** The optima must agree this well; ECOS may stop a little short of the gap that it was asked for. */
    private static final double AGREEMENT = 1e-6;

    private record Ecos(boolean exact, double objective, int iterations, double seconds) {}

    private GasPrograms() {}

    static void solve(Workspace workspace, Consumer<Row> table)
            throws IOException, InterruptedException, RunnerException {
        for (String name : CASES) {
            Path file = export(workspace, name);
            ExportedProgram program = new ExportedProgram(file);
            Solution ours = program.solve(new ConicSolver(), GAP);
            Ecos peer = ecos(workspace, program);
            double difference = Math.abs(peer.objective() / ours.objective() - 1);
            if (!(difference <= AGREEMENT)) {
                throw new IOException(name + ": our optimum is " + ours.objective() + ", and " + peer + " differs");
            }
            double seconds =
                    Jmh.run(SolveKernel.class, "solve", Map.of("file", file)).seconds();
            double ratio = peer.seconds() / seconds;
            int goal = name.equals("six-bus") ? 1 : 3;
            String work = String.format(Locale.ROOT, "One gas solve, %s (%,d variables)", name, program.variables());
            table.accept(new Row(work, Row.time(seconds) + ", " + ours.iterations() + " iterations")
                    .beside(String.format(
                            Locale.ROOT,
                            "%s as fast as ECOS (%s, %d iterations%s); optima differ by %.0e",
                            Row.times(ratio),
                            Row.time(peer.seconds()),
                            peer.iterations(),
                            peer.exact() ? "" : ", stopped short",
                            difference))
                    .target(Row.times(goal) + " ECOS", ratio >= goal));
        }
    }

    static void factor(Workspace workspace, Consumer<Row> table) throws IOException, RunnerException {
        for (String name : CASES) {
            Map<String, Path> parameters = Map.of("file", export(workspace, name));
            Score ours = Jmh.run(FactorKernel.class, "supernodal", parameters);
            Score peer = Jmh.run(FactorKernel.class, "ojAlgo", parameters);
            table.accept(new Row("One factorisation, " + name, Row.time(ours.seconds()))
                    .beside(Row.times(peer.seconds() / ours.seconds()) + " as fast as ojAlgo's `SparseQDLDL` ("
                            + Row.time(peer.seconds()) + ")"));
        }
    }

    private static Path export(Workspace workspace, String name) throws IOException {
        Path file = workspace.scratch().resolve(name + ".program");
        if (!Files.exists(file)) {
            Case day = CaseReader.read(workspace.caseFolder(name), List.of()).value();
            new ProgramFile(SecondGasProblem.of(day)).write(file);
        }
        return file;
    }

    private static Ecos ecos(Workspace workspace, ExportedProgram program) throws IOException, InterruptedException {
        Path folder = workspace.newFolder();
        Path input = folder.resolve("program");
        Path output = folder.resolve("output");
        program.writeForEcos(input);
        String script = workspace.root().resolve("benchmarks/ecos.R").toString();
        Process process = new ProcessBuilder("Rscript", script, input.toString(), Double.toString(GAP))
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("ECOS did not run; it needs Debian's r-cran-ecosolver and r-cran-matrix");
        }
        String[] words = Files.readString(output).strip().split(" ", -1);
        return new Ecos(
                words[0].equals("0"),
                Double.parseDouble(words[1]),
                Integer.parseInt(words[2]),
                Double.parseDouble(words[3]));
    }
}

package org.linepack.mip;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.linepack.mip.MipSolution.Stop;
import org.linepack.mip.MixedProgram.Column;
import org.linepack.mip.MixedProgram.Row;

/** One run of HiGHS on one thread, so that it repeats. Another thread may watch it and stop it. */
final class HighsRun implements Callable<Optional<MipSolution>> {
    private final HighsApi api = HighsLibrary.api();
    private final MixedProgram program;
    private final MipSolver.Limits limits;
    private final Optional<MipSolution> start;
    private final boolean mixed;
    private volatile MipSolver.Progress progress =
            new MipSolver.Progress(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
    private volatile boolean stopping;

    HighsRun(MixedProgram program, MipSolver.Limits limits, Optional<MipSolution> start) {
        this.program = program;
        this.limits = limits;
        this.start = start;
        mixed = program.columns.stream().anyMatch(Column::whole);
    }

    MipSolver.Progress progress() {
        return progress;
    }

    void stop() {
        stopping = true;
    }

    @Override
    public Optional<MipSolution> call() {
        Pointer highs = api.Highs_create();
        HighsApi.SearchCallback callback = (type, message, out, in, user) -> watch(out, in);
        try {
            setOptions(highs);
            passProgram(highs);
            start.ifPresent(known -> check(api.Highs_setSolution(highs, known.values, null, null, null), "its start"));
            check(api.Highs_setCallback(highs, callback, null), "a callback");
            check(api.Highs_startCallback(highs, HighsApi.CALLBACK_MIP_INTERRUPT), "a callback");
            api.Highs_run(highs);
            return result(highs);
        } finally {
            api.Highs_destroy(highs);
            NativeHeap.trim();
            Reference.reachabilityFence(callback);
        }
    }

    private void setOptions(Pointer highs) {
        check(api.Highs_setBoolOptionValue(highs, "output_flag", 0), "output_flag");
        check(api.Highs_setIntOptionValue(highs, "threads", 1), "threads");
        check(api.Highs_setIntOptionValue(highs, "mip_max_nodes", limits.nodes()), "mip_max_nodes");
        check(api.Highs_setDoubleOptionValue(highs, "mip_rel_gap", limits.relativeGap()), "mip_rel_gap");
    }

    private void passProgram(Pointer highs) {
        List<Column> columns = program.columns;
        List<Row> rows = program.rows;
        double[] cost = new double[columns.size()];
        program.cost.terms.forEach((variable, coefficient) -> cost[variable] = coefficient);
        int[] first = new int[rows.size() + 1];
        for (int r = 0; r < rows.size(); r++) {
            first[r + 1] = first[r] + rows.get(r).terms().size();
        }
        int status = api.Highs_passMip(
                highs,
                columns.size(),
                rows.size(),
                first[rows.size()],
                HighsApi.MATRIX_ROWWISE,
                HighsApi.MINIMISE,
                program.cost.constant,
                cost,
                columns.stream().mapToDouble(Column::lowest).toArray(),
                columns.stream().mapToDouble(Column::highest).toArray(),
                rows.stream().mapToDouble(Row::lowest).toArray(),
                rows.stream().mapToDouble(Row::highest).toArray(),
                first,
                rows.stream()
                        .flatMap(row -> row.terms().keySet().stream())
                        .mapToInt(v -> v)
                        .toArray(),
                rows.stream()
                        .flatMap(row -> row.terms().values().stream())
                        .mapToDouble(v -> v)
                        .toArray(),
                columns.stream().mapToInt(column -> column.whole() ? 1 : 0).toArray());
        check(status, "the program");
    }

    private void watch(Pointer out, Pointer in) {
        progress = new MipSolver.Progress(
                api.Highs_getCallbackDataOutItem(out, "mip_primal_bound").getDouble(0),
                api.Highs_getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0),
                api.Highs_getCallbackDataOutItem(out, "mip_node_count").getLong(0));
        in.setInt(0, stopping ? 1 : 0);
    }

    private Optional<MipSolution> result(Pointer highs) {
        int status = api.Highs_getModelStatus(highs);
        if (status == HighsApi.MODEL_INFEASIBLE || status == HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE) {
            return Optional.empty();
        }
        Stop stop = switch (status) {
            case HighsApi.MODEL_OPTIMAL -> Stop.GAP_REACHED;
            case HighsApi.MODEL_SOLUTION_LIMIT -> Stop.NODE_LIMIT;
            case HighsApi.MODEL_INTERRUPT -> Stop.TOLD_TO;
            default -> throw new MipException("HiGHS failed, with model status " + status);
        };
        int[] found = new int[1];
        check(api.Highs_getIntInfoValue(highs, "primal_solution_status", found), "a question");
        if (found[0] != HighsApi.SOLUTION_FEASIBLE) {
            throw new MipException("HiGHS found no solution in " + progress.nodes() + " nodes");
        }
        double[] values = new double[program.columns.size()];
        check(api.Highs_getSolution(highs, values, null, null, null), "a question");
        double cost = api.Highs_getObjectiveValue(highs);
        double[] bound = {cost};
        if (mixed) {
            check(api.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound), "a question");
        }
        return Optional.of(new MipSolution(values, cost, Math.min(cost, bound[0]), stop));
    }

    private static void check(int status, String what) {
        if (status == HighsApi.STATUS_ERROR) {
            throw new MipException("HiGHS refused " + what);
        }
    }
}

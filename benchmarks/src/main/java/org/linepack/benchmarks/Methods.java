package org.linepack.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.PlanSummary;

/** IV-ADMM beside classic ADMM, planning in this process once it is warm. */
final class Methods {
    /** Classic ADMM is stopped after this many times the seconds that IV-ADMM took. */
    private static final double PATIENCE = 2;

    private record Outcome(int iterations, double seconds, boolean finished) {
        String describe() {
            return (finished ? "" : "no plan after ") + iterations + " iterations, " + Row.time(seconds);
        }
    }

    private Methods() {}

    static void compare(Workspace workspace, Consumer<Row> table) throws IOException {
        Case sixBus =
                CaseReader.read(workspace.caseFolder("six-bus"), List.of()).value();
        plan(sixBus, Method.IV_ADMM, Double.POSITIVE_INFINITY);
        table.accept(row("six-bus", sixBus));
        table.accept(row("six-bus with hindsight", sixBus.withHindsight()));
        table.accept(row(
                "ieee118",
                CaseReader.read(workspace.caseFolder("ieee118"), List.of()).value()));
    }

    private static Row row(String name, Case day) {
        Outcome varying = plan(day, Method.IV_ADMM, Double.POSITIVE_INFINITY);
        Outcome classic = plan(day, Method.ADMM, Math.max(5, PATIENCE * varying.seconds()));
        return new Row("IV-ADMM, " + name, varying.describe()).beside("classic ADMM: " + classic.describe());
    }

    private static Outcome plan(Case day, Method method, double limitSeconds) {
        long start = System.nanoTime();
        List<AdmmIteration> iterations = new ArrayList<>();
        boolean finished;
        try {
            PlanListener listener = new PlanListener() {
                @Override
                public void iteration(AdmmIteration iteration) {
                    iterations.add(iteration);
                    if (iteration.seconds() > limitSeconds) {
                        throw new CancellationException();
                    }
                }
            };
            PlanSummary summary = Planner.plan(day, method, listener).summary();
            finished = summary.converged() && summary.certified();
        } catch (CancellationException stopped) {
            finished = false;
        }
        return new Outcome(iterations.size(), (System.nanoTime() - start) / 1e9, finished);
    }
}

package org.linepack.mip;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Solves a {@link MixedProgram}. Unless its watcher stops it, the same program always gives the same solution. */
public final class MipSolver {
    /** HiGHS recurses deeply, and a native overflow of a Java thread's small stack would end the process. */
    private static final long STACK_BYTES = 64L << 20;

    private static final long WATCH_MILLIS = 200;

    /** HiGHS holds rows to 1e-6, so a smaller breach is none. */
    private static final double NO_BREACH = 1e-5;

    /** A diagnosis needs few breaches, not provably the fewest. */
    private static final Limits DIAGNOSIS = new Limits(0.1, 1000);

    /** The search stops once no solution can be cheaper by more than the gap, or after so many nodes. */
    public record Limits(double relativeGap, int nodes) {}

    /** Where a search stands. The cost is infinite until it has a solution. */
    public record Progress(double cost, double bound, long nodes) {}

    /** Follows a search, on the thread that asked for it. */
    @FunctionalInterface
    public interface Watcher {
        /** Whether to stop. A search that has no solution yet goes on all the same. */
        boolean hasSeenEnough(Progress progress);
    }

    private MipSolver() {}

    /**
     * The best solution found, or nothing if the program has none.
     *
     * @param start a solution of a program with the same variables
     * @throws MipException if HiGHS fails, or the thread is interrupted
     */
    public static Optional<MipSolution> solve(
            MixedProgram program, Limits limits, Optional<MipSolution> start, Watcher watcher) {
        HighsRun run = new HighsRun(program, limits, start);
        FutureTask<Optional<MipSolution>> task = new FutureTask<>(run);
        Thread thread = new Thread(null, task, "linepack-highs", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            while (true) {
                try {
                    return task.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    Progress progress = run.progress();
                    if (watcher.hasSeenEnough(progress) && Double.isFinite(progress.cost())) {
                        run.stop();
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MipException("the search was interrupted", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof MipException known
                    ? known
                    : new MipException("HiGHS failed: " + e.getCause(), e);
        } finally {
            run.stop();
        }
    }

    /** For a program that has no solution, the rules that one would have to break, in the order of their rows. */
    public static List<String> breaches(MixedProgram program) {
        MixedProgram.Elastic elastic = program.elastic();
        return solve(elastic.program(), DIAGNOSIS, Optional.empty(), progress -> false).stream()
                .flatMap(solution -> elastic.breaches().entrySet().stream()
                        .filter(breach -> solution.value(breach.getKey()) > NO_BREACH))
                .map(breach -> breach.getValue().breach().get())
                .distinct()
                .toList();
    }
}

package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.linepack.benchmarks.Jmh.Score;
import org.openjdk.jmh.runner.RunnerException;

/** The two kernels of a replay: the pipeline stepper and real-time dispatch. */
final class Replays {
    private static final int INTERVALS = 288;
    /** So many copies of six-bus have about as many junctions as GasLib-134. */
    private static final int COPIES = 22;

    private Replays() {}

    static void stepper(Workspace workspace, Consumer<Row> table) throws IOException, RunnerException {
        Score gasLib = stepDay(LargerCases.gasLib134(workspace));
        table.accept(new Row("Stepper, one day of GasLib-134", Row.time(gasLib.seconds()))
                .beside("allocates " + Row.digits(gasLib.allocatedBytes() / INTERVALS / 1024, 2) + " kB an interval")
                .within(0.05, gasLib.seconds()));
        Score small = stepDay(LargerCases.sixBus(workspace, COPIES, 1));
        Score large = stepDay(LargerCases.sixBus(workspace, 10 * COPIES, 1));
        double ratio = large.seconds() / small.seconds();
        table.accept(new Row(
                        "Stepper, ten times the network (" + 60 * COPIES + " junctions)", Row.time(large.seconds()))
                .beside(Row.times(ratio) + " the time and " + Row.times(large.allocatedBytes() / small.allocatedBytes())
                        + " the allocation of " + 6 * COPIES + " junctions")
                .target("13× the time", ratio <= 13));
    }

    private static Score stepDay(Path folder) throws RunnerException {
        return Jmh.run(StepperKernel.class, "day", Map.of("folder", folder));
    }

    static void dispatch(Workspace workspace, Consumer<Row> table)
            throws IOException, InterruptedException, RunnerException {
        Map<String, Path> parameters =
                Map.of("folder", workspace.caseFolder("ieee118"), "plan", Commands.savedPlan(workspace, "ieee118"));
        double seconds = Jmh.run(DispatchKernel.class, "day", parameters).seconds() / INTERVALS;
        table.accept(new Row("Real-time dispatch, mean interval of ieee118", Row.time(seconds)).within(1e-3, seconds));
    }
}

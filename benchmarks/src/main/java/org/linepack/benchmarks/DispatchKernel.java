package org.linepack.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.linepack.engine.savedplan.SavedPlan;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.realtime.dispatch.DispatchState;
import org.linepack.realtime.dispatch.Dispatcher;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Every interval of a day's real-time dispatch against its actual series, each with its look-ahead. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class DispatchKernel {
    @Param("")
    public String folder;

    @Param("")
    public String plan;

    private Case day;
    private Dispatcher dispatcher;

    @Setup
    public void read() {
        day = CaseReader.read(Path.of(folder), List.of()).value();
        dispatcher = new Dispatcher(
                day, SavedPlan.read(Path.of(plan), day, warning -> {}).plan().schedule());
    }

    @Benchmark
    public DispatchState day() {
        DispatchState state = dispatcher.start();
        for (int t = 0; t < day.horizon().intervals(); t++) {
            state = dispatcher.dispatch(t, state, day.actualAt(t)).state();
        }
        return state;
    }
}

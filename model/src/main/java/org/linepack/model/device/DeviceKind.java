package org.linepack.model.device;

import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;

/** All of a grid's devices of one kind, by their place in the case. A withdrawal is a negative injection. */
public interface DeviceKind {
    int size();

    int bus(int device);

    /** As a message has it, such as {@code farm W1}. */
    String name(int device);

    /** By device, what it may inject under some conditions, wherever it was before. */
    IntFunction<MwRange> ranges(Conditions now);

    /** By device, what it injects in an interval of a schedule. */
    Values scheduledMw(Schedule schedule, int interval, Conditions forecast);

    /** A kind that injects what the conditions say, so that neither a plan nor dispatch can move it. */
    interface Fixed extends DeviceKind {
        Values injectionMw(Conditions now);

        @Override
        default IntFunction<MwRange> ranges(Conditions now) {
            Values mw = injectionMw(now);
            return device -> MwRange.only(mw.get(device));
        }

        @Override
        default Values scheduledMw(Schedule schedule, int interval, Conditions forecast) {
            return injectionMw(forecast);
        }
    }
}

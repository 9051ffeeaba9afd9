package org.linepack.model.device;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Bus;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;

/** The load that each bus does not serve, which counts as an injection there. */
record LoadShedding(List<Bus> buses, Function<Conditions, Values> demandMw) implements DeviceKind {
    @Override
    public int size() {
        return buses.size();
    }

    @Override
    public int bus(int device) {
        return device;
    }

    @Override
    public String name(int device) {
        return "the shed at bus " + buses.get(device).id();
    }

    @Override
    public IntFunction<MwRange> ranges(Conditions now) {
        Values mw = demandMw.apply(now);
        return bus -> new MwRange(0, Math.max(0, mw.get(bus)));
    }

    @Override
    public Values scheduledMw(Schedule schedule, int interval, Conditions forecast) {
        return schedule.shedMw().row(interval);
    }
}

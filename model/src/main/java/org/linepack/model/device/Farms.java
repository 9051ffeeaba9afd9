package org.linepack.model.device;

import java.util.List;
import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.Renewable;
import org.linepack.model.series.Conditions;

/** The wind and solar farms, which can be curtailed to nothing at once. */
record Farms(List<Renewable> farms) implements DeviceKind {
    @Override
    public int size() {
        return farms.size();
    }

    @Override
    public int bus(int device) {
        return farms.get(device).bus();
    }

    @Override
    public String name(int device) {
        return "farm " + farms.get(device).id();
    }

    @Override
    public IntFunction<MwRange> ranges(Conditions now) {
        return farm -> new MwRange(0, now.availableMw(farm));
    }

    @Override
    public Values scheduledMw(Schedule schedule, int interval, Conditions forecast) {
        return schedule.renewableMw().row(interval);
    }
}

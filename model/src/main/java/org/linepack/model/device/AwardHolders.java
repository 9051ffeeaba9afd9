package org.linepack.model.device;

import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;

/** All that can hold a ramp award, as one kind: the units, and then the batteries. */
record AwardHolders(DeviceKind units, DeviceKind batteries) implements DeviceKind {
    @Override
    public int size() {
        return units.size() + batteries.size();
    }

    @Override
    public int bus(int device) {
        return device < units.size() ? units.bus(device) : batteries.bus(device - units.size());
    }

    @Override
    public String name(int device) {
        return device < units.size() ? units.name(device) : batteries.name(device - units.size());
    }

    @Override
    public IntFunction<MwRange> ranges(Conditions now) {
        IntFunction<MwRange> ofUnit = units.ranges(now);
        IntFunction<MwRange> ofBattery = batteries.ranges(now);
        return device -> device < units.size() ? ofUnit.apply(device) : ofBattery.apply(device - units.size());
    }

    @Override
    public Values scheduledMw(Schedule schedule, int interval, Conditions forecast) {
        Values unitMw = units.scheduledMw(schedule, interval, forecast);
        Values batteryMw = batteries.scheduledMw(schedule, interval, forecast);
        return Values.of(size(), d -> d < units.size() ? unitMw.get(d) : batteryMw.get(d - units.size()));
    }
}

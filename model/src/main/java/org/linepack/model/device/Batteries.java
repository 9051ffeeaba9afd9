package org.linepack.model.device;

import java.util.List;
import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Battery;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;

/** The batteries. {@link MwRange#ofBattery(Battery, double, double)} narrows a battery's range by what it stores. */
record Batteries(List<Battery> batteries) implements DeviceKind {
    @Override
    public int size() {
        return batteries.size();
    }

    @Override
    public int bus(int device) {
        return batteries.get(device).bus();
    }

    @Override
    public String name(int device) {
        return "battery " + batteries.get(device).id();
    }

    @Override
    public IntFunction<MwRange> ranges(Conditions now) {
        return battery -> MwRange.ofBattery(batteries.get(battery));
    }

    @Override
    public Values scheduledMw(Schedule schedule, int interval, Conditions forecast) {
        return schedule.batteryMw().row(interval);
    }
}

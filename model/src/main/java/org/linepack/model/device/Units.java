package org.linepack.model.device;

import java.util.List;
import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;

/** The dispatchable units. {@link UnitRamp} narrows a unit's range by where it was before. */
record Units(List<Unit> units) implements DeviceKind {
    @Override
    public int size() {
        return units.size();
    }

    @Override
    public int bus(int device) {
        return units.get(device).bus();
    }

    @Override
    public String name(int device) {
        return "unit " + units.get(device).id();
    }

    @Override
    public IntFunction<MwRange> ranges(Conditions now) {
        return unit -> MwRange.ofUnit(now, unit);
    }

    @Override
    public Values scheduledMw(Schedule schedule, int interval, Conditions forecast) {
        return schedule.unitMw().row(interval);
    }
}

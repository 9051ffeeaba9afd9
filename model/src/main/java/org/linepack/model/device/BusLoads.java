package org.linepack.model.device;

import org.linepack.model.Values;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** The loads of the system and its areas, shared among their buses. */
record BusLoads(PowerNetwork power) implements DeviceKind.Fixed {
    @Override
    public int size() {
        return power.buses().size();
    }

    @Override
    public int bus(int device) {
        return device;
    }

    @Override
    public String name(int device) {
        return "the load at bus " + power.buses().get(device).id();
    }

    @Override
    public Values injectionMw(Conditions now) {
        Values loadMw = power.busLoadsMw(now.all(Quantity.LOAD_MW));
        return Values.of(loadMw.size(), bus -> -loadMw.get(bus));
    }
}

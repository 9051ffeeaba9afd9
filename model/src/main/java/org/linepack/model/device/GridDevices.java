package org.linepack.model.device;

import java.util.List;
import java.util.stream.Stream;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;

/** Every kind of device on one grid, and the net injection that they add up to. */
public final class GridDevices {
    private final int buses;
    private final List<DeviceKind.Fixed> fixed;
    private final DeviceKind shed;
    private final DeviceKind units;
    private final DeviceKind farms;
    private final DeviceKind batteries;

    public GridDevices(PowerNetwork power) {
        buses = power.buses().size();
        fixed = List.of(new BusLoads(power));
        shed = new LoadShedding(power.buses(), this::demandMw);
        units = new Units(power.units());
        farms = new Farms(power.renewables());
        batteries = new Batteries(power.batteries());
    }

    public List<DeviceKind> all() {
        return Stream.concat(fixed.stream(), Stream.of(shed, units, farms, batteries))
                .toList();
    }

    public DeviceKind units() {
        return units;
    }

    public DeviceKind farms() {
        return farms;
    }

    public DeviceKind batteries() {
        return batteries;
    }

    /** The units and then the batteries, as {@link PowerNetwork#awardHolders} has them. */
    public DeviceKind awardHolders() {
        return new AwardHolders(units, batteries);
    }

    public DeviceKind shed() {
        return shed;
    }

    /** By bus, what the {@linkplain DeviceKind.Fixed fixed} kinds withdraw together. It is served or shed. */
    public Values demandMw(Conditions now) {
        double[] mw = new double[buses];
        fixed.forEach(kind -> add(mw, -1, kind, kind.injectionMw(now)));
        return Values.of(mw);
    }

    /** By bus, the net injection in an interval of a schedule. */
    public Values injectionMw(Schedule schedule, int interval, Conditions forecast) {
        double[] mw = new double[buses];
        all().forEach(kind -> add(mw, 1, kind, kind.scheduledMw(schedule, interval, forecast)));
        return Values.of(mw);
    }

    private static void add(double[] busMw, int sign, DeviceKind kind, Values deviceMw) {
        for (int device = 0; device < deviceMw.size(); device++) {
            busMw[kind.bus(device)] += sign * deviceMw.get(device);
        }
    }
}

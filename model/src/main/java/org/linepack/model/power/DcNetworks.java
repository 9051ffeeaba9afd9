package org.linepack.model.power;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** A grid's DC power flow under any conditions, factored once for each topology. Safe to share between threads. */
public final class DcNetworks {
    private final PowerNetwork power;
    private final Map<Values, DcNetwork> byLinesOn = new ConcurrentHashMap<>();

    public DcNetworks(PowerNetwork power) {
        this.power = power;
    }

    /** The same object for all conditions that have the same lines on. */
    public DcNetwork at(Conditions conditions) {
        return byLinesOn.computeIfAbsent(conditions.all(Quantity.LINE_ON), on -> DcNetwork.of(power, conditions));
    }
}

package org.linepack.model.power;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** A grid's DC power flow under any conditions, factored once for each topology. Safe to share between threads. */
public final class DcNetworks {
    private final PowerNetwork power;

    /** Soft, because losing each line of a large grid in turn makes more topologies than memory holds. */
    private final Map<Values, SoftReference<DcNetwork>> byLinesOn = new HashMap<>();

    public DcNetworks(PowerNetwork power) {
        this.power = power;
    }

    /** The same object for all conditions that have the same lines on, for as long as anyone holds it. */
    public synchronized DcNetwork at(Conditions conditions) {
        Values on = conditions.all(Quantity.LINE_ON);
        SoftReference<DcNetwork> kept = byLinesOn.get(on);
        DcNetwork network = kept == null ? null : kept.get();
        if (network == null) {
            network = DcNetwork.of(power, conditions);
            byLinesOn.put(on, new SoftReference<>(network));
        }
        return network;
    }
}

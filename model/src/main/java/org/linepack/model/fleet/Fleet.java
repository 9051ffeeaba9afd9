package org.linepack.model.fleet;

import java.util.List;
import org.linepack.model.CommitmentSettings;
import org.linepack.model.Values;

/** Units that must together meet each hour's demand exactly, and hold its spinning reserve. */
public record Fleet(
        String name,
        Values demandMw,
        Values reserveMw,
        List<FleetUnit> units,
        List<Farm> farms,
        CommitmentSettings settings) {

    /** Free power, within limits by hour. */
    public record Farm(String id, Values minMw, Values maxMw) {}

    public Fleet {
        units = List.copyOf(units);
        farms = List.copyOf(farms);
    }

    public int hours() {
        return demandMw.size();
    }
}

package org.linepack.model.plan;

import java.util.List;
import org.linepack.model.Values;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** Where the power of deployed awards goes in one interval, for the test of a plan and for the alarms alike. */
public record AwardUptake(PowerNetwork power, DcNetwork network, Conditions now) {
    /**
     * By bus, the shares in which an island takes up a move of {@code totalMw}. Its wind farms do so in proportion to
     * what they could give, down to nothing or up to their capacity, and its loads share the rest pro rata. The shares add up
     * to 1, or to less on an island with no load.
     */
    public Values shares(Direction direction, int island, double totalMw) {
        List<Renewable> farms = power.renewables();
        Values windMw = Values.of(farms.size(), r -> {
            Renewable farm = farms.get(r);
            return farm.kind() == Renewable.Kind.WIND && network.islandOf(farm.bus()) == island
                    ? now.availableMw(r)
                    : 0;
        });
        double allWindMw = windMw.sum();
        double[] shares = new double[power.buses().size()];
        double rest = 1;
        for (int r = 0; r < farms.size(); r++) {
            double roomMw = direction == Direction.UP
                    ? windMw.get(r)
                    : now.get(Quantity.RENEWABLE_CAPACITY_MW, r) - windMw.get(r);
            if (windMw.get(r) > 0 && roomMw > 0) {
                double share = Math.min(windMw.get(r) / allWindMw, roomMw / Math.abs(totalMw));
                shares[farms.get(r).bus()] += share;
                rest -= share;
            }
        }
        Values loadMw = Values.of(
                shares.length,
                b -> network.islandOf(b) == island
                        ? Math.max(0, power.buses().get(b).loadMw())
                        : 0);
        double allLoadMw = loadMw.sum();
        for (int b = 0; b < shares.length && allLoadMw > 0; b++) {
            shares[b] += rest * loadMw.get(b) / allLoadMw;
        }
        return Values.of(shares);
    }
}

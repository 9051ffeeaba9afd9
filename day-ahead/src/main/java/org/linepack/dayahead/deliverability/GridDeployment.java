package org.linepack.dayahead.deliverability;

import java.util.List;
import java.util.function.IntFunction;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.device.DeviceKind;
import org.linepack.model.device.GridDevices;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/**
 * What deploying awards does to the grid, under the forecast: how far each unit moves, and where that power goes. Every
 * amount is a size, positive in either direction, unless it is called an injection. The batteries count as units, and follow them.
 */
public final class GridDeployment {
    private final PowerNetwork power;
    private final DeviceKind holders;
    private final DeploymentWindows windows;
    private final List<Conditions> forecast;
    private final List<DcNetwork> networks;

    public GridDeployment(Case day) {
        power = day.power();
        holders = new GridDevices(power).awardHolders();
        windows = DeploymentWindows.of(day.horizon(), day.settings().frp());
        forecast = day.forecast().over(day.horizon());
        networks = forecast.stream().map(new DcNetworks(power)::at).toList();
    }

    public DeploymentWindows windows() {
        return windows;
    }

    /** By unit, the move from the schedule at an interval of the window from {@code start}. */
    public Values addedMw(Schedule schedule, Direction direction, int start, int interval) {
        return addedMw(AwardDeployment.ofHolders(windows, schedule, direction, start), interval);
    }

    /** The same for a deployment {@linkplain AwardDeployment#ofHolders of all holders}. */
    public Values addedMw(AwardDeployment deployed, int interval) {
        IntFunction<MwRange> limits = holders.ranges(forecastAt(interval));
        return Values.of(holders.size(), u -> deployed.movedMw(interval, u, 1, limits.apply(u)));
    }

    /**
     * By bus, the shares in which an island takes up a move of {@code totalMw}. Its wind farms do so in proportion to
     * their forecast, down to nothing or up to their capacity, and its loads share the rest pro rata. The shares add up
     * to 1, or to less on an island with no load.
     */
    public Values withdrawalShares(Direction direction, int interval, int island, double totalMw) {
        Conditions now = forecast.get(interval);
        DcNetwork network = networks.get(interval);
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

    /** By bus, the change of injection when the units move by {@code addedMw} and each island takes that up. */
    public Values injectionsMw(Direction direction, int interval, Values addedMw) {
        DcNetwork network = networks.get(interval);
        double[] busMw = new double[power.buses().size()];
        double[] islandMw = new double[network.islands()];
        for (int u = 0; u < addedMw.size(); u++) {
            int bus = holders.bus(u);
            busMw[bus] += direction.sign() * addedMw.get(u);
            islandMw[network.islandOf(bus)] += addedMw.get(u);
        }
        for (int island = 0; island < islandMw.length; island++) {
            if (islandMw[island] > 0) {
                Values shares = withdrawalShares(direction, interval, island, islandMw[island]);
                for (int b = 0; b < busMw.length; b++) {
                    busMw[b] -= direction.sign() * islandMw[island] * shares.get(b);
                }
            }
        }
        return Values.of(busMw);
    }

    /** By unit, what one deployed MW adds to a line's flow, when the line's island takes up {@code totalMw} in all. */
    public Values flowPerMw(Direction direction, int interval, int line, double totalMw) {
        DcNetwork network = networks.get(interval);
        Values sensitivity = network.sensitivity(line);
        int island = network.islandOf(power.lines().get(line).from());
        Values shares = withdrawalShares(direction, interval, island, totalMw);
        double relief = Values.of(shares.size(), b -> shares.get(b) * sensitivity.get(b))
                .sum();
        return Values.of(holders.size(), u -> {
            int bus = holders.bus(u);
            return network.islandOf(bus) == island ? direction.sign() * (sensitivity.get(bus) - relief) : 0;
        });
    }

    DeviceKind holders() {
        return holders;
    }

    List<Conditions> forecast() {
        return forecast;
    }

    Conditions forecastAt(int interval) {
        return forecast.get(interval);
    }

    DcNetwork networkAt(int interval) {
        return networks.get(interval);
    }
}

package org.linepack.dayahead.deliverability;

import java.util.List;
import java.util.function.IntFunction;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.device.DeviceKind;
import org.linepack.model.device.GridDevices;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.AwardUptake;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;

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

    /** See {@link AwardUptake#shares}. */
    public Values withdrawalShares(Direction direction, int interval, int island, double totalMw) {
        return new AwardUptake(power, networks.get(interval), forecast.get(interval))
                .shares(direction, island, totalMw);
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

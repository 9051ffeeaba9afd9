package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Values;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;
import org.linepack.realtime.dispatch.BatteryMoves.Store;
import org.linepack.realtime.dispatch.Offer.Block;

/**
 * One interval of a look-ahead: the bounds of every {@linkplain InjectionSlots slot}, and the point within them that is nearest
 * to the plan. A decision starts there and takes offers until each island balances.
 */
final class LookAheadStep {
    final InjectionSlots slots;
    final OperatingLimits limits;
    final ReachableOutputs reach;
    final OfferStack offers;
    final List<BatteryMoves> batteries;

    private final double[] lowMw;
    private final double[] startMw;
    private final double[] highMw;
    private final double[] loadMw;
    private @Nullable Values startFlowsMw;

    /** The stores are by battery, and the margin is more load, which the buses share. */
    LookAheadStep(Outlook outlook, int interval, List<Store> stores, double marginMw) {
        ScheduledDay day = outlook.day;
        ScheduledDay.Interval planned = day.at(interval);
        slots = day.slots;
        limits = outlook.grid.limits(interval);
        reach = outlook.reach(interval);
        lowMw = new double[slots.size()];
        startMw = new double[slots.size()];
        highMw = new double[slots.size()];
        Conditions now = outlook.grid.at(interval);
        loadMw = withMargin(day.devices.demandMw(now), marginMw);
        for (int u = 0; u < slots.units; u++) {
            double wantedMw = outlook.savesFuel(interval, u)
                    ? reach.lowMw[u]
                    : planned.unitMw().get(u);
            bound(slots.unit(u), reach.lowMw[u], wantedMw, reach.highMw[u]);
            bound(slots.forced(u), Math.min(0, -reach.lowMw[u]), 0, Math.max(0, -reach.highMw[u]));
        }
        IntFunction<MwRange> farms = day.devices.farms().ranges(now);
        for (int f = 0; f < slots.farms; f++) {
            MwRange range = farms.apply(f);
            bound(
                    slots.farm(f),
                    range.lowMw(),
                    range.highMw() - planned.curtailedMw().get(f),
                    range.highMw());
        }
        for (int b = 0; b < slots.buses; b++) {
            bound(slots.shed(b), Math.min(0, loadMw[b]), 0, Math.max(0, loadMw[b]));
        }
        batteries = stores.isEmpty() ? List.of() : boundBatteries(outlook, interval, stores);
        offers = withBatteries(outlook.offers(interval), planned.sheds());
    }

    /** A new decision that has taken no offer yet. */
    double[] start() {
        return startMw.clone();
    }

    double startMw(int slot) {
        return startMw[slot];
    }

    double lowMw(int slot) {
        return lowMw[slot];
    }

    double highMw(int slot) {
        return highMw[slot];
    }

    double loadMw(int bus) {
        return loadMw[bus];
    }

    int islandOf(int slot) {
        return limits.network().islandOf(slots.busOf(slot));
    }

    /** How much of a block lies between the start and the bound in the direction of {@code sign}. */
    double roomMw(Block block, int sign) {
        int slot = block.slot();
        double fromMw = Math.max(block.fromMw(), sign > 0 ? startMw[slot] : lowMw[slot]);
        double toMw = Math.min(block.toMw(), sign > 0 ? highMw[slot] : startMw[slot]);
        return Math.max(0, toMw - fromMw);
    }

    /** By island, the load that the start leaves unserved; negative for a surplus. */
    double[] deficitsMw() {
        double[] deficitMw = new double[limits.network().islands()];
        for (int b = 0; b < loadMw.length; b++) {
            deficitMw[limits.network().islandOf(b)] += loadMw[b];
        }
        for (int slot = 0; slot < slots.shed(0); slot++) {
            deficitMw[islandOf(slot)] -= startMw[slot];
        }
        return deficitMw;
    }

    Values startFlowsMw() {
        if (startFlowsMw == null) {
            startFlowsMw = flowsMw(startMw);
        }
        return startFlowsMw;
    }

    Values flowsMw(double[] decision) {
        double[] injectionMw = new double[loadMw.length];
        for (int b = 0; b < loadMw.length; b++) {
            injectionMw[b] = -loadMw[b];
        }
        for (int slot = 0; slot < decision.length; slot++) {
            injectionMw[slots.busOf(slot)] += decision[slot];
        }
        return limits.network().flowsMw(Values.of(injectionMw));
    }

    private List<BatteryMoves> boundBatteries(Outlook outlook, int interval, List<Store> stores) {
        ScheduledDay day = outlook.day;
        for (int b = 0; b < slots.batteries; b++) {
            startMw[slots.battery(b)] = day.schedule.batteryMw().get(interval, b);
        }
        double[] deficitMw = deficitsMw();
        List<BatteryMoves> all = new ArrayList<>();
        for (int b = 0; b < slots.batteries; b++) {
            BatteryMoves moves = outlook.charges(interval, b)
                    ? BatteryMoves.charging(day.power.batteries().get(b), stores.get(b))
                    : BatteryMoves.of(day, interval, b, stores.get(b), deficitMw[islandOf(slots.battery(b))]);
            bound(
                    slots.battery(b),
                    moves.range().lowMw(),
                    moves.startMw(),
                    moves.range().highMw());
            all.add(moves);
        }
        return all;
    }

    private OfferStack withBatteries(OfferStack others, boolean planSheds) {
        if (batteries.isEmpty()) {
            return others;
        }
        List<Offer> up = new ArrayList<>(others.up());
        List<Offer> down = new ArrayList<>(others.down());
        for (int b = 0; b < slots.batteries; b++) {
            batteries.get(b).addOffers(slots.battery(b), planSheds, up, down);
        }
        return OfferStack.sorted(up, down);
    }

    private static double[] withMargin(Values loadMw, double marginMw) {
        double[] mw = loadMw.toArray();
        double allMw = marginMw > 0 ? Arrays.stream(mw).filter(own -> own > 0).sum() : 0;
        if (allMw > 0) {
            Arrays.setAll(mw, b -> mw[b] + marginMw * Math.max(0, mw[b]) / allMw);
        }
        return mw;
    }

    private void bound(int slot, double leastMw, double wantedMw, double mostMw) {
        lowMw[slot] = leastMw;
        highMw[slot] = mostMw;
        startMw[slot] = Math.max(leastMw, Math.min(mostMw, wantedMw));
    }
}

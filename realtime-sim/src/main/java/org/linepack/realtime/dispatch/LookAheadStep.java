package org.linepack.realtime.dispatch;

import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;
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

    private final double[] lowMw;
    private final double[] startMw;
    private final double[] highMw;
    private final double[] loadMw;

    LookAheadStep(ScheduledDay day, int interval, GridOutlook outlook, ReachableOutputs before, OfferStack offers) {
        ScheduledDay.Interval planned = day.at(interval);
        this.offers = offers;
        slots = day.slots;
        limits = outlook.limits(interval);
        reach = before.next(limits, day, interval);
        lowMw = new double[slots.size()];
        startMw = new double[slots.size()];
        highMw = new double[slots.size()];
        Conditions now = outlook.at(interval);
        loadMw = day.devices.demandMw(now).toArray();
        for (int u = 0; u < slots.units; u++) {
            bound(slots.unit(u), reach.lowMw[u], planned.unitMw().get(u), reach.highMw[u]);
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
    }

    /** A new decision that has taken no offer yet. */
    double[] start() {
        return startMw.clone();
    }

    double startMw(int slot) {
        return startMw[slot];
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

    private void bound(int slot, double leastMw, double wantedMw, double mostMw) {
        lowMw[slot] = leastMw;
        highMw[slot] = mostMw;
        startMw[slot] = Math.max(leastMw, Math.min(mostMw, wantedMw));
    }
}

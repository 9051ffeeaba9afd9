package org.linepack.realtime.dispatch;

import java.util.List;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.Battery;
import org.linepack.model.power.MwRange;
import org.linepack.realtime.dispatch.Offer.Block;

/**
 * Where a battery starts from in one step of a look-ahead, and what it offers. It starts from the power that takes it
 * back to its planned store. While the grid needs an award it may be off that store by the energy that backs the award.
 *
 * @param storedMwh before the step; in a later step, what the starts of those before leave
 * @param range the powers that it may take
 * @param awarded the powers that it reaches within its awards
 */
record BatteryMoves(
        Battery battery, double storedMwh, MwRange range, double plannedMw, double startMw, MwRange awarded) {
    /** A store this near to the plan's is on it, since a plan keeps its energy balance only to its solver's tolerance. */
    static final double ON_PLAN_MWH = 1e-4;

    /** A battery before a step, when the grid's need is not yet known. */
    record Store(double storedMwh, MwRange range) {}

    /** The deficit is that of the battery's island while everything follows the plan. */
    static BatteryMoves of(ScheduledDay day, int interval, int index, Store store, double deficitMw) {
        Battery battery = day.power.batteries().get(index);
        double plannedMw = day.schedule.batteryMw().get(interval, index);
        double upMw = deficitMw > Tolerance.NOTABLE_MW ? day.batteryAwardMw(Direction.UP, interval, index) : 0;
        double downMw = deficitMw < -Tolerance.NOTABLE_MW ? day.batteryAwardMw(Direction.DOWN, interval, index) : 0;
        double plannedMwh = day.storedMwhBefore(interval, index);
        double fromMwh = Math.abs(store.storedMwh - plannedMwh) > ON_PLAN_MWH ? store.storedMwh : plannedMwh;
        double goalMwh = battery.storedAfterMwh(plannedMwh, plannedMw, Horizon.INTERVAL_HOURS) - fromMwh;
        MwRange allowed = new MwRange(
                mwToStore(battery, goalMwh + battery.storedAfterMwh(0, -downMw, day.holdHours)),
                mwToStore(battery, goalMwh + battery.storedAfterMwh(0, upMw, day.holdHours)));
        double startMw = MwRange.ofBattery(battery, store.storedMwh, Horizon.INTERVAL_HOURS)
                .nearestMw(store.range.nearestMw(allowed.nearestMw(plannedMw)));
        MwRange awarded = MwRange.only(plannedMw).widened(downMw, upMw).within(allowed);
        return new BatteryMoves(battery, store.storedMwh, store.range, plannedMw, startMw, awarded.including(startMw));
    }

    /** Under an order to charge, a battery has no plan and no award: it starts from all that it can take. */
    static BatteryMoves charging(Battery battery, Store store) {
        double startMw = MwRange.ofBattery(battery, store.storedMwh, Horizon.INTERVAL_HOURS)
                .nearestMw(store.range.lowMw());
        return new BatteryMoves(battery, store.storedMwh, store.range, startMw, startMw, MwRange.only(startMw));
    }

    /** The battery before the next step. There, rows of the linear program keep it within its store. */
    Store next() {
        return new Store(
                battery.storedAfterMwh(storedMwh, startMw, Horizon.INTERVAL_HOURS),
                new MwRange(-battery.maxMw(), battery.maxMw()));
    }

    /** Where the plan sheds, it has a better use for the store, so more than it takes only avoids more shed. */
    void addOffers(int slot, boolean planSheds, List<Offer> up, List<Offer> down) {
        double extra = planSheds ? MovePrices.PLANNED_SHED : 0;
        double backToPlanMw = Math.max(awarded.highMw(), plannedMw);
        add(up, 1, MovePrices.BATTERY_AWARD + extra, slot, Math.max(startMw, plannedMw), awarded.highMw());
        add(up, 1, MovePrices.BATTERY, slot, startMw, plannedMw);
        add(up, 1, MovePrices.BATTERY + extra, slot, backToPlanMw, range.highMw());
        add(down, -1, MovePrices.BATTERY_AWARD, slot, awarded.lowMw(), Math.min(startMw, plannedMw));
        add(down, -1, MovePrices.BATTERY, slot, plannedMw, startMw);
        add(down, -1, MovePrices.BATTERY, slot, range.lowMw(), Math.min(awarded.lowMw(), plannedMw));
    }

    /** The part of a move that lies within an award. Getting back to the planned store deploys nothing. */
    double deployedMw(double mw, double upAwardMw, double downAwardMw) {
        double upMw = Math.min(mw, plannedMw + upAwardMw) - Math.max(startMw, plannedMw);
        double downMw = Math.min(startMw, plannedMw) - Math.max(mw, plannedMw - downAwardMw);
        return Math.max(0, upMw) - Math.max(0, downMw);
    }

    /**
     * What the store gains for each MW that is taken of an offer's block. Toward a full store every block counts as
     * charging does, or the program would cycle the battery to burn a surplus.
     */
    double gainMwhPerMw(Block block, int sign, boolean towardFull) {
        double side = block.toMw() > 0 && !towardFull ? 1 : -1;
        return sign * side * battery.storedAfterMwh(0, side, Horizon.INTERVAL_HOURS);
    }

    /** A block lies on one side of zero, since charging and discharging lose in opposite ways. */
    private static void add(List<Offer> offers, int sign, double price, int slot, double fromMw, double toMw) {
        Block charging = new Block(slot, fromMw, Math.min(toMw, 0));
        Block discharging = new Block(slot, Math.max(fromMw, 0), toMw);
        for (Block block : sign > 0 ? List.of(charging, discharging) : List.of(discharging, charging)) {
            if (block.toMw() > block.fromMw()) {
                offers.add(new Offer(sign, price, List.of(block)));
            }
        }
    }

    private static double mwToStore(Battery battery, double gainMwh) {
        double side = gainMwh > 0 ? -1 : 1;
        return side * gainMwh / battery.storedAfterMwh(0, side, Horizon.INTERVAL_HOURS);
    }
}

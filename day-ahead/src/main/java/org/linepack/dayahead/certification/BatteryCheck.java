package org.linepack.dayahead.certification;

import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Battery;

/** The part of {@link GridCheck} that follows one battery through the day: its stored energy and its awards. */
final class BatteryCheck {
    private final GridCheck check;
    private final GridDay day;
    private final Schedule schedule;
    private final int index;
    private final Battery battery;

    BatteryCheck(GridCheck check, GridDay day, Schedule schedule, int index) {
        this.check = check;
        this.day = day;
        this.schedule = schedule;
        this.index = index;
        battery = day.power().batteries().get(index);
    }

    void run() {
        Values mw = schedule.batteryMw().column(index);
        energy(mw);
        BatteryDay scheduled = new BatteryDay(day.source(), index, mw);
        for (Direction direction : Direction.values()) {
            awards(scheduled, direction);
        }
    }

    private void energy(Values mw) {
        String id = battery.id();
        double mwh = day.source().initialStoredMwh(index);
        for (int t = 0; t < mw.size(); t++) {
            mwh = battery.storedAfterMwh(mwh, mw.get(t), Horizon.INTERVAL_HOURS);
            double statedMwh = schedule.storedMwh().get(t, index);
            check.forbidMwh(battery.minMwh() - mwh, "battery %s is below its least energy by %s", id, t);
            check.forbidMwh(mwh - battery.capacityMwh(), "battery %s is above its capacity by %s", id, t);
            check.forbidMwh(Math.abs(mwh - statedMwh), "battery %s's stored energy is misstated by %s", id, t);
        }
        if (mw.size() == day.intervals()) {
            double drawnMwh = day.source().initialStoredMwh(index) - mwh;
            check.forbidMwh(drawnMwh, "battery %s ends the day with %s less than it began with", id, mw.size() - 1);
        }
    }

    private void awards(BatteryDay scheduled, Direction direction) {
        Values awardMw = direction.awards(schedule).batteryAwardMw().column(index);
        String award = "battery %s's " + direction.label() + " award ";
        String lack = direction == Direction.UP ? "stored energy" : "room to store energy";
        for (int t = 0; t < awardMw.size(); t++) {
            double mw = awardMw.get(t);
            double share = mw > 0 ? scheduled.heldShare(day.windows(), direction, t, awardMw::get) : 1;
            check.forbid(-mw, award + "is below zero by %s", battery.id(), t);
            check.forbid(mw - scheduled.roomMw(t, direction), award + "is beyond its range by %s", battery.id(), t);
            check.forbid((1 - share) * mw, award + "is beyond its " + lack + " by %s", battery.id(), t);
        }
    }
}

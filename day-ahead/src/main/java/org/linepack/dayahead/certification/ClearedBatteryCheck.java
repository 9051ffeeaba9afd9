package org.linepack.dayahead.certification;

import static org.linepack.dayahead.certification.ClearedCheck.LEAST_MW;

import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Battery;
import org.linepack.model.power.MwRange;

/** The part of {@link ClearedCheck} that follows one battery through the day. */
final class ClearedBatteryCheck {
    private static final String ENERGY = "schedule-energy";

    private final GridDay day;
    private final Schedule schedule;
    private final int index;
    private final Battery battery;
    private final Values mw;
    private final BatteryDay scheduled;
    private final FindingEpisodes findings;

    ClearedBatteryCheck(GridDay day, Schedule schedule, int index, FindingEpisodes findings) {
        this.day = day;
        this.schedule = schedule;
        this.index = index;
        this.findings = findings;
        battery = day.power().batteries().get(index);
        mw = schedule.batteryMw().column(index);
        scheduled = new BatteryDay(day.source(), index, mw);
    }

    /** Records the findings, and gives by interval the discharge that the battery lacks the energy for. */
    Values run() {
        for (int t = 0; t < day.intervals(); t++) {
            double excessMw = Math.abs(MwRange.ofBattery(battery).excessMw(mw.get(t)));
            find(ClearedCheck.RANGE, "battery %s is scheduled %s beyond its power", t, excessMw);
        }
        Values lackingMw = energy();
        for (Direction direction : Direction.values()) {
            awards(direction);
        }
        return lackingMw;
    }

    /** The rounding of each row adds up in the stored energy, so only what exceeds that sum counts. */
    private Values energy() {
        double[] lackingMw = new double[day.intervals()];
        double roundingMwh = 0;
        for (int t = 0; t < lackingMw.length; t++) {
            roundingMwh += mw.get(t) == 0 ? 0 : LEAST_MW * Horizon.INTERVAL_HOURS;
            double overdrawnMw = scheduled.overdrawnMw(t);
            double overdrawnMwh = Math.abs(overdrawnMw) * Horizon.INTERVAL_HOURS;
            if (overdrawnMwh > roundingMwh) {
                find(ENERGY, "battery %s is scheduled to give %s more than it has the energy for", t, overdrawnMw);
                find(ENERGY, "battery %s is scheduled to take %s more than it has room for", t, -overdrawnMw);
                lackingMw[t] = overdrawnMw > LEAST_MW ? overdrawnMw : 0;
            }
            roundingMwh = Math.max(0, roundingMwh - overdrawnMwh);
        }
        if (scheduled.drawnDownMwh() > Math.max(roundingMwh, LEAST_MW * Horizon.INTERVAL_HOURS)) {
            String wording = "battery %s ends the day with %s less than it began with";
            findings.add(ENERGY, wording, battery.id(), day.intervals() - 1, scheduled.drawnDownMwh(), "MWh");
        }
        return Values.of(lackingMw);
    }

    private void awards(Direction direction) {
        Values awardMw = direction.awards(schedule).batteryAwardMw().column(index);
        String award = "battery %s's " + direction.label() + " award is %s more than ";
        String held = direction == Direction.UP ? "it has the energy to hold" : "it has the room to hold";
        for (int t = 0; t < day.intervals(); t++) {
            if (awardMw.get(t) > LEAST_MW) {
                double share = scheduled.heldShare(day.windows(), direction, t, awardMw::get);
                find(
                        ClearedCheck.AWARD,
                        award + "its range leaves",
                        t,
                        awardMw.get(t) - scheduled.roomMw(t, direction));
                find(ClearedCheck.AWARD, award + held, t, (1 - share) * awardMw.get(t));
            }
        }
    }

    private void find(String kind, String wording, int t, double excessMw) {
        if (excessMw > LEAST_MW) {
            findings.add(kind, wording, battery.id(), t, excessMw);
        }
    }
}

package org.linepack.realtime.dispatch;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.OutputRange;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.UnitRamp;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** What the forecast and the schedule say of each interval, worked out when first asked for. */
final class PlannedDay {
    /**
     * One interval of the plan.
     *
     * @param curtailedMw by farm
     * @param jumpMw by unit, the planned move beyond its ramp limit, as at a start or a stop; negative if down
     * @param ladder the order of moves, which holds as it is unless the plan {@code sheds}
     */
    record Interval(
            Conditions forecast,
            double loadMw,
            Values renewableMw,
            Limits limits,
            Values unitMw,
            Values curtailedMw,
            Values jumpMw,
            boolean sheds,
            Ladder ladder) {}

    final PowerNetwork power;
    final Schedule schedule;
    final Slots slots;
    final Ladders ladders;

    /** The share of the system's load at each bus, or each bus's own load if they add up to nothing. */
    private final Values loadShares;

    private final boolean loadsScale;
    private final DcNetworks networks;
    private final AtomicReferenceArray<Interval> intervals;
    private final boolean[] piped;
    private final List<Conditions> conditions;
    private final List<UnitRamp> ramps;

    PlannedDay(Case day, Schedule schedule) {
        this.schedule = schedule;
        power = day.power();
        slots = new Slots(power);
        ladders = new Ladders(power, schedule, slots);
        networks = new DcNetworks(power);
        intervals = new AtomicReferenceArray<>(day.horizon().intervals());
        loadShares = power.busLoadsMw(1);
        loadsScale = power.baseLoadMw() != 0;
        conditions = day.forecast().over(day.horizon());
        ramps = IntStream.range(0, slots.units)
                .mapToObj(u -> new UnitRamp(conditions, u, OptionalDouble.empty()))
                .toList();
        piped = new boolean[slots.units];
        for (int unit : day.unitsOfOfftakes()) {
            if (unit >= 0) {
                piped[unit] = true;
            }
        }
    }

    int intervals() {
        return intervals.length();
    }

    Interval at(int interval) {
        Interval planned = intervals.get(interval);
        if (planned == null) {
            planned = workOut(interval);
            intervals.set(interval, planned);
        }
        return planned;
    }

    Values unitMwBefore(int interval) {
        return interval == 0 ? schedule.initialMw() : schedule.unitMw().row(interval - 1);
    }

    Limits limits(Conditions now) {
        return Limits.of(power, networks, now);
    }

    /** The outputs from which a unit can ramp to its next planned stop. */
    OutputRange beforeStop(int interval, int unit) {
        return ramps.get(unit).beforeStop(interval);
    }

    double busLoadMw(int bus, double systemMw) {
        return loadsScale ? systemMw * loadShares.get(bus) : loadShares.get(bus);
    }

    /** Whether the pipeline fuels the unit. */
    boolean isPiped(int unit) {
        return piped[unit];
    }

    private Interval workOut(int interval) {
        Conditions forecast = conditions.get(interval);
        Limits limits = limitsOf(interval, forecast);
        Values unitMw = schedule.unitMw().row(interval);
        Values beforeMw = unitMwBefore(interval);
        Values jumpMw = Values.of(slots.units, u -> {
            double moveMw = unitMw.get(u) - beforeMw.get(u);
            return Math.copySign(Math.max(0, Math.abs(moveMw) - limits.rampMw().get(u)), moveMw);
        });
        Values curtailedMw = Values.of(
                slots.farms,
                f -> Math.max(
                        0, forecast.availableMw(f) - schedule.renewableMw().get(interval, f)));
        return new Interval(
                forecast,
                forecast.loadMw(),
                forecast.all(Quantity.RENEWABLE_MW),
                limits,
                unitMw,
                curtailedMw,
                jumpMw,
                schedule.shedMw().row(interval).max() > Tolerance.PLAN_MW,
                ladders.at(interval, unit -> false));
    }

    /** Limits seldom change, so an interval shares those of the one before where it can. */
    private Limits limitsOf(int interval, Conditions forecast) {
        Interval before = interval == 0 ? null : intervals.get(interval - 1);
        List<Quantity> limits = Outlook.LIMITS;
        if (before != null && limits.stream().allMatch(q -> forecast.all(q).equals(before.forecast.all(q)))) {
            return before.limits;
        }
        return limits(forecast);
    }
}

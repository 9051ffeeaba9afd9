package org.linepack.realtime.dispatch;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.device.GridDevices;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FuelStops;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;

/** What the forecast and the schedule say of each interval, worked out when first asked for. */
final class ScheduledDay {
    /**
     * One interval of the plan. Its forecast and its limits have a committed unit on wherever it is in service.
     *
     * @param curtailedMw by farm
     * @param jumpMw by unit, the planned move beyond its ramp limit, as at a start or a stop; negative if down
     * @param offers the order of moves, which holds as it is unless the plan {@code sheds}
     */
    record Interval(
            Conditions forecast,
            OperatingLimits limits,
            Values unitMw,
            Values curtailedMw,
            Values jumpMw,
            boolean sheds,
            OfferStack offers) {}

    final PowerNetwork power;
    final Schedule schedule;
    final GridDevices devices;
    final InjectionSlots slots;
    final MovePrices prices;
    final PlannedShed plannedShed;
    final List<CommittedUnit> committed;

    /** How long an award is held once it is called. */
    final double holdHours;

    private final DcNetworks networks;
    private final AtomicReferenceArray<Interval> intervals;
    private final boolean[] fuelLimited;
    private final @Nullable CommittedUnit[] committedByUnit;
    private final Values initialStoredMwh;
    private final List<Conditions> conditions;
    private final List<UnitRamp> ramps;

    ScheduledDay(Case day, Schedule schedule, FuelStops fuelStops) {
        this.schedule = schedule;
        power = day.power();
        devices = new GridDevices(power);
        slots = new InjectionSlots(devices);
        prices = new MovePrices(power, schedule, slots);
        networks = new DcNetworks(power);
        intervals = new AtomicReferenceArray<>(day.horizon().intervals());

        conditions = day.forecast().over(day.horizon());
        List<Conditions> running = schedule.commitment().isEmpty()
                ? conditions
                : schedule.committed(day).forecast().over(day.horizon());
        committed = schedule.commitment().stream()
                .flatMap(chosen -> IntStream.of(power.committedUnits())
                        .mapToObj(u -> new CommittedUnit(day, conditions, chosen, fuelStops, u)))
                .toList();
        committedByUnit = new CommittedUnit[slots.units];
        committed.forEach(unit -> committedByUnit[unit.index] = unit);
        initialStoredMwh = Values.of(slots.batteries, day::initialStoredMwh);
        holdHours = day.settings().frp().holdMinutes() / 60.0;
        ramps = IntStream.range(0, slots.units)
                .mapToObj(u -> new UnitRamp(running, u, OptionalDouble.empty()))
                .toList();
        fuelLimited = new boolean[slots.units];
        for (int unit : day.unitsOfOfftakes()) {
            if (unit >= 0) {
                fuelLimited[unit] = true;
            }
        }
        ContractDay.all(day).forEach(terms -> terms.units().forEach(unit -> fuelLimited[unit] = true));
        plannedShed = new PlannedShed(this);
    }

    int intervals() {
        return intervals.length();
    }

    /** The interval that lies so far ahead, or the day's last. */
    int last(int interval, int ahead) {
        return interval + Math.min(ahead, intervals() - 1 - interval);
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

    double storedMwhBefore(int interval, int battery) {
        return interval == 0
                ? initialStoredMwh.get(battery)
                : schedule.storedMwh().get(interval - 1, battery);
    }

    double batteryAwardMw(Direction direction, int interval, int battery) {
        return Math.max(0, direction.awards(schedule).batteryAwardMw().get(interval, battery));
    }

    double plannedShedMw(int interval) {
        return schedule.shedMw().row(interval).sum();
    }

    double plannedShedMwh(int first, int last) {
        return Values.of(last - first + 1, k -> plannedShedMw(first + k)).sum() * Horizon.INTERVAL_HOURS;
    }

    /** Null for a unit that runs whenever it is in service. */
    @Nullable
    CommittedUnit committed(int unit) {
        return committedByUnit[unit];
    }

    /** Whether a unit runs if it is in service. */
    boolean runs(DispatchState state, int interval, int unit) {
        CommittedUnit own = committedByUnit[unit];
        return own == null || own.courseIn(state).isOn(interval);
    }

    /** Whether the plan has a unit run, or would if gas were no limit. */
    boolean wouldRunInPlan(int interval, int unit) {
        CommittedUnit own = committedByUnit[unit];
        return own == null || own.withUnlimitedFuel.isOn(interval);
    }

    OperatingLimits limits(Conditions now) {
        return OperatingLimits.of(devices.units(), networks.at(now), now);
    }

    /** The outputs from which a unit can ramp to its next planned stop. */
    MwRange beforeStop(int interval, int unit) {
        return ramps.get(unit).beforeStop(interval);
    }

    /** Whether the pipeline or a contract can limit the unit's fuel. */
    boolean isFuelLimited(int unit) {
        return fuelLimited[unit];
    }

    private Interval workOut(int interval) {
        Conditions forecast = conditions.get(interval);
        OperatingLimits limits = limitsOf(interval, forecast);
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
                limits,
                unitMw,
                curtailedMw,
                jumpMw,
                schedule.shedMw().row(interval).max() > Tolerance.PLAN_MW,
                prices.at(interval, unit -> false, unit -> false, unit -> 0));
    }

    private OperatingLimits limitsOf(int interval, Conditions forecast) {
        Interval before = interval == 0 ? null : intervals.get(interval - 1);

        if (before != null && OperatingLimits.areSame(forecast, before.forecast)) {
            return before.limits;
        }
        return limits(forecast);
    }
}

package org.linepack.realtime.dispatch;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Carryover;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.UnitStart;
import org.linepack.model.order.OrderBook;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.FuelStops;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Signal;

/**
 * Dispatches a planned day one interval at a time. It reads the case's forecast and never its actual series. Every
 * result depends on the arguments alone, so one dispatcher can serve any number of runs of its plan, on any threads.
 */
public final class Dispatcher {
    /** How far the early warning looks. */
    public static final int PROJECTED_INTERVALS = 2 * Horizon.INTERVALS_PER_HOUR;

    /** A plan that is at a pressure limit may lose this much of a unit's output in the replay, which is no shortage. */
    private static final double HAIR_MW = 0.1;

    /** The latest dispatch without caps, which is also the shadow's until fuel first runs short. */
    private record Uncapped(int interval, DispatchState before, Conditions measured, Dispatch result) {}

    private final ScheduledDay day;

    private final int lookAhead;
    private final DeploymentWindows windows;
    private final Values noCapsMw;
    private final Set<Integer> measuredUnits;
    private final Map<Integer, Tank> firstTanks = new HashMap<>();
    private final Values firstTrips;
    private final boolean planSheds;
    private volatile @Nullable Uncapped latest;

    public Dispatcher(Case planned, Schedule schedule) {
        this(planned, schedule, FuelStops.NONE);
    }

    public Dispatcher(Case planned, Schedule schedule, FuelStops fuelStops) {
        day = new ScheduledDay(planned, schedule, fuelStops);
        lookAhead = planned.settings().replay().lookAhead();
        windows = DeploymentWindows.of(planned.horizon(), planned.settings().frp());
        measuredUnits = schedule.committed(planned).initial().unitMw().keySet();
        Carryover carried = planned.initial().carried();
        firstTrips = Values.of(
                day.slots.units, u -> FuelTrips.count(carried.trippedMinutes().getOrDefault(u, 0.0)));
        for (int u = 0; u < day.slots.units; u++) {
            Optional<BackupFuel> fuel = day.power.units().get(u).backupFuel();
            if (fuel.isPresent()) {
                Tank tank = Tank.onGas(fuel.get(), planned.initialTankMwh(u));
                Double minutes = carried.backupMinutes().get(u);
                firstTanks.put(u, minutes == null ? tank : tank.switched(-UnitStart.intervalsIn(minutes / 60)));
            }
        }
        planSheds = schedule.shedMw().rows().stream().anyMatch(mw -> mw.max() > Tolerance.PLAN_MW);
        noCapsMw = Values.of(day.slots.units, u -> Double.POSITIVE_INFINITY);
    }

    /** The state before interval 0. */
    public DispatchState start() {
        Values zeros = Values.of(day.slots.units, u -> 0);
        Values storedMwh = Values.of(day.slots.batteries, b -> day.storedMwhBefore(0, b));
        return new DispatchState(
                day.unitMwBefore(0),
                zeros,
                firstTrips,
                GasSigns.NONE,
                Map.of(),
                firstTanks,
                storedMwh,
                Values.EMPTY,
                OrderBook.EMPTY);
    }

    /**
     * The state before interval 0 of a day that begins as measured. Its forecast error did not arise at midnight, so
     * units whose output was not measured have had an hour to follow it.
     */
    public DispatchState start(Conditions measured) {
        DispatchState planned = start();
        DispatchState state = planned;
        Outlook outlook = outlook(0, planned, measured);
        for (int k = 0; k < Horizon.INTERVALS_PER_HOUR && !outlook.grid.isAsForecast(); k++) {
            Values followedMw =
                    new DispatchDecision(outlook.from(state), lookAhead).state().unitMw();
            Values unitMw = Values.of(
                    day.slots.units,
                    u -> measuredUnits.contains(u) ? planned.unitMw().get(u) : followedMw.get(u));
            state = planned.withUnitMw(unitMw);
        }
        return state;
    }

    /** The shadow's first state. It also runs the units that the plan has off for lack of gas, and none has tripped or left gas. */
    public DispatchState shadowStart(DispatchState start) {
        DispatchState state = start.withGasRestored();
        for (CommittedUnit unit : day.committed) {
            state = unit.set(state, unit.withUnlimitedFuel);
        }
        return state;
    }

    /** The first round of an interval, which takes it that all fuel will arrive. */
    public Dispatch dispatch(int interval, DispatchState before, Conditions measured) {
        Dispatch result = dispatch(interval, before, measured, noCapsMw);
        latest = new Uncapped(interval, before, measured, result);
        return result;
    }

    /**
     * A later round, from the same state as the first.
     *
     * @param fuelCapKgPerS by unit, infinite where fuel was not cut. A cap overrides ramp and minimum output, and one
     *     below the minimum trips a unit that has a restart time.
     */
    public Dispatch dispatch(int interval, DispatchState before, Conditions measured, Values fuelCapKgPerS) {
        Values capMw = Values.of(day.slots.units, u -> capMw(day.power.units().get(u), fuelCapKgPerS.get(u)));
        return decide(outlook(interval, before, measured).capped(capMw));
    }

    /** The interval as it would go with unlimited fuel all day. It has a state of its own. */
    public Dispatch shadow(int interval, DispatchState before, Conditions measured) {
        Uncapped known = latest;
        if (known != null
                && known.interval == interval
                && known.before.equals(before)
                && known.measured.equals(measured)
                && !seesPlannedShed(interval)) {
            return known.result;
        }
        return decide(new Outlook(day, interval, new GridOutlook(day, interval, measured), before, noCapsMw, true));
    }

    /** Which units ran in an interval, from the state that it left. */
    public RunningUnits running(int interval, DispatchState after, Conditions measured) {
        return RunningUnits.of(day, interval, after, measured);
    }

    /**
     * The fuel that the intervals after this one will ask for.
     *
     * @param after the state that this interval's first round leaves
     */
    public FuelOutlook project(int interval, DispatchState after, Conditions measured) {
        return new FuelProjector(day, windows, interval)
                .outlook(new GridOutlook(day, interval, measured), after, noCapsMw);
    }

    /** The same fuel by interval and unit, if the wind takes another course. That is by interval, and by farm's signal. */
    public Table expectedKgPerS(
            int interval, DispatchState after, Conditions measured, IntFunction<Map<Signal, Double>> wind) {
        return new FuelProjector(day, windows, interval)
                .expectedKgPerS(new GridOutlook(day, interval, measured, wind), after, noCapsMw);
    }

    /** By interval from the next to {@code last}, and by unit, what would be burned if gas were no limit from now on. */
    public Table wantedKgPerS(int interval, DispatchState after, Conditions measured, int last) {
        return new FuelProjector(day, windows, interval)
                .wantedKgPerS(new GridOutlook(day, interval, measured), after.withGasRestored(), noCapsMw, last);
    }

    /** Whether some unit on its backup fuel could go back to gas, if a projection found the gas for it. */
    public boolean mayReturn(int interval, DispatchState after) {
        return after.tanks().values().stream().anyMatch(tank -> FuelSwitches.mayReturn(tank, interval + 1));
    }

    /** What an interval as dispatched costs, but for any overrun. */
    public double usdPerHour(int interval, Dispatch dispatch) {
        return runningUsdPerHour(interval, dispatch) + dispatch.balance().shedMw() * day.power.shedCostUsdPerMwh();
    }

    /** The same without its shed. A battery's energy is worth the plan's price. */
    public double runningUsdPerHour(int interval, Dispatch dispatch) {
        Values unitsUsd = Values.of(day.slots.units, u -> {
            double mw = dispatch.unitMw().get(u);
            return day.runs(dispatch.state(), interval, u)
                    ? day.power.units().get(u).cost().usdPerHour(mw)
                    : 0;
        });
        Values batteriesUsd = Values.of(day.slots.batteries, b -> {
            double usdPerMwh = day.schedule
                    .priceUsdPerMwh()
                    .get(interval, day.devices.batteries().bus(b));
            return dispatch.batteryMw().get(b) * (Double.isNaN(usdPerMwh) ? 0 : usdPerMwh);
        });
        return unitsUsd.sum() + batteriesUsd.sum() + dispatch.backupUsdPerHour();
    }

    ScheduledDay day() {
        return day;
    }

    Outlook outlook(int interval, DispatchState before, Conditions measured) {
        return new Outlook(day, interval, new GridOutlook(day, interval, measured), before, noCapsMw, false);
    }

    /** Settles which units run and on what fuel, and then what each gives. */
    private Dispatch decide(Outlook opening) {
        int now = opening.now;
        Outlook outlook = opening.from(LateStarts.afterOutages(day, now, opening.state, opening.grid.at(now)));
        if (!firstTanks.isEmpty()) {
            outlook = outlook.from(FuelSwitches.afterReturns(outlook));
            outlook = outlook.from(FuelSwitches.afterSwitches(lasting(outlook)));
        }
        outlook = outlook.from(FuelTrips.after(outlook));
        if (!day.committed.isEmpty()) {
            outlook = outlook.from(OrderedStarts.after(outlook));
            outlook = outlook.from(LateStarts.afterCuts(day, now, outlook.state, outlook.capMw));
            outlook = outlook.from(QuickStarts.after(lasting(outlook)));
        }
        return new DispatchDecision(outlook, lookAhead).describe();
    }

    /** The outlook with only those caps that are a shortage, and so must be expected to last. */
    private Outlook lasting(Outlook outlook) {
        return outlook.capped(Values.of(day.slots.units, u -> {
            CommittedUnit committed = day.committed(u);
            double burnMw = committed == null ? 0 : committed.burnMw(committed.planned, outlook.now);
            double plannedMw = day.schedule.unitMw().get(outlook.now, u) + burnMw;
            double capMw = outlook.capMw.get(u);
            boolean getsItsPlan = outlook.grid.isAsForecast()
                    && !outlook.state.gas().spare().contains(u)
                    && capMw > Math.max(0, plannedMw - HAIR_MW)
                    && capMw <= plannedMw + HAIR_MW;
            return getsItsPlan ? Double.POSITIVE_INFINITY : capMw;
        }));
    }

    /** Starts and switches look further ahead than dispatch does. */
    private boolean seesPlannedShed(int interval) {
        return (day.committed.isEmpty() && firstTanks.isEmpty())
                ? IntStream.rangeClosed(interval, day.last(interval, lookAhead))
                        .anyMatch(t -> day.at(t).sheds())
                : planSheds;
    }

    private static double capMw(Unit unit, double kgPerS) {
        return unit.fuel().isPresent() && Double.isFinite(kgPerS)
                ? unit.fuel().get().mwFor(kgPerS)
                : Double.POSITIVE_INFINITY;
    }
}

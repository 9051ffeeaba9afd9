package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Battery;
import org.linepack.model.power.Bus;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;
import org.linepack.model.testing.TestCase;

/** Writes a schedule by ids and replays it. The last of a list of values holds to the end. */
final class Replay {
    final Case day;
    private final Map<String, Values> rows = new HashMap<>();

    private Replay(Case day) {
        this.day = day;
    }

    static Replay of(TestCase day) {
        return new Replay(day.build());
    }

    /** A unit starts the day at its first value, and a committed one runs where it has output. Also for a battery. */
    Replay plan(String unit, double... mw) {
        return put("mw " + unit, mw);
    }

    Replay plan(String unit, IntToDoubleFunction mw) {
        return plan(unit, Values.of(day.horizon().intervals(), mw).toArray());
    }

    Replay up(String unit, double... mw) {
        return put("up " + unit, mw);
    }

    Replay down(String unit, double... mw) {
        return put("down " + unit, mw);
    }

    Replay curtail(String farm, double... mw) {
        return put("curtail " + farm, mw);
    }

    Replay shed(String bus, double... mw) {
        return put("shed " + bus, mw);
    }

    /** The most fuel that the unit gets, as the MW it sustains. */
    Replay fuelFor(String unit, double... mw) {
        return put("fuel " + unit, mw);
    }

    Schedule schedule() {
        int intervals = day.horizon().intervals();
        List<String> units = day.power().units().stream().map(Unit::id).toList();
        Table unitMw = table("mw", units);
        Table curtailed = table(
                "curtail", day.power().renewables().stream().map(Renewable::id).toList());
        Values zeros = Values.of(intervals, t -> 0);
        List<String> batteries =
                day.power().batteries().stream().map(Battery::id).toList();
        Table batteryMw = table("mw", batteries);
        return new Schedule(
                unitMw.row(0),
                unitMw,
                Table.of(
                        intervals,
                        curtailed.elements(),
                        (t, f) -> day.forecastAt(t).availableMw(f) - curtailed.get(t, f)),
                table("shed", day.power().buses().stream().map(Bus::id).toList()),
                Table.zeros(intervals, day.power().lines().size()),
                Table.zeros(intervals, day.power().buses().size()),
                new FrpAwards(table("up", units), zeros, zeros, zeros, table("up", batteries)),
                new FrpAwards(table("down", units), zeros, zeros, zeros, table("down", batteries)),
                batteryMw,
                Table.of(intervals, batteries.size(), (t, b) -> storedMwh(batteryMw, t, b)),
                Optional.of(day)
                        .filter(own -> own.power().committedUnits().length > 0)
                        .map(own -> Commitment.of(own, unitMw::get, 0, 0)));
    }

    private double storedMwh(Table batteryMw, int interval, int index) {
        double mwh = day.initialStoredMwh(index);
        for (int t = 0; t <= interval; t++) {
            mwh = day.power()
                    .batteries()
                    .get(index)
                    .storedAfterMwh(mwh, batteryMw.get(t, index), Horizon.INTERVAL_HOURS);
        }
        return mwh;
    }

    Dispatcher dispatcher() {
        return new Dispatcher(day, schedule());
    }

    List<Dispatch> run() {
        Dispatcher dispatcher = dispatcher();
        List<Dispatch> results = new ArrayList<>();
        DispatchState state = dispatcher.start();
        for (int t = 0; t < day.horizon().intervals(); t++) {
            results.add(dispatcher.dispatch(t, state, day.actualAt(t), capsKgPerS(t)));
            state = results.get(t).state();
        }
        return results;
    }

    /** Which units ran in each interval of a run. */
    List<RunningUnits> running(List<Dispatch> run) {
        Dispatcher dispatcher = dispatcher();
        return IntStream.range(0, run.size())
                .mapToObj(t -> dispatcher.running(t, run.get(t).state(), day.actualAt(t)))
                .toList();
    }

    Dispatch last() {
        return run().get(day.horizon().intervals() - 1);
    }

    double[] unitMw(int unit) {
        return run().stream().mapToDouble(d -> d.unitMw().get(unit)).toArray();
    }

    double[] shedMw() {
        return run().stream().mapToDouble(d -> d.balance().shedMw()).toArray();
    }

    Values capsKgPerS(int interval) {
        return Values.of(day.power().units().size(), u -> {
            Unit unit = day.power().units().get(u);
            double mw = value("fuel " + unit.id(), interval, Double.POSITIVE_INFINITY);
            return Double.isFinite(mw) ? unit.fuel().orElseThrow().kgPerS(mw) : mw;
        });
    }

    Replay fuelFor(String unit, IntToDoubleFunction mw) {
        return fuelFor(unit, Values.of(day.horizon().intervals(), mw).toArray());
    }

    private Replay put(String key, double... values) {
        rows.put(key, Values.of(values));
        return this;
    }

    private Table table(String kind, List<String> ids) {
        return Table.of(day.horizon().intervals(), ids.size(), (t, e) -> value(kind + " " + ids.get(e), t, 0));
    }

    private double value(String key, int interval, double otherwise) {
        Values row = rows.get(key);
        return row == null ? otherwise : row.get(Math.min(interval, row.size() - 1));
    }
}

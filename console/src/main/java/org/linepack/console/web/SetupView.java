package org.linepack.console.web;

import static org.linepack.console.web.ApiJson.rounded;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Offtake;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.series.Conditions;
import org.linepack.report.NetworkDrawing;
import org.linepack.report.NetworkDrawing.Edge;
import org.linepack.report.NetworkDrawing.Place;

/** The API's {@code Setup}: what does not change during a run. Elements refer to each other by place in their lists. */
record SetupView(
        String timeZone,
        List<String> times,
        List<Place> buses,
        List<Edge> lines,
        List<Plant> units,
        List<Farm> farms,
        List<Place> junctions,
        List<Edge> links,
        List<Source> suppliers,
        List<Disturbances.Switch> switches,
        int maxShelveMinutes,
        Planned planned,
        List<Store> batteries,
        List<Terms> contracts,
        List<OrderView.Possible> possibleOrders) {
    /** A unit, with the junction that fuels it and the size of its backup fuel's tank, if it has them. */
    record Plant(
            String id,
            int bus,
            @Nullable Integer junction,
            boolean committed,
            @Nullable Double tankMwh) {}

    /** A battery. */
    record Store(String id, int bus, double maxMw, double capacityMwh) {}

    /** A gas contract, whose daily limit is null if it has none. */
    record Terms(
            String id,
            List<String> units,
            boolean firm,
            @Nullable Double maxKgPerDay) {}

    /** A wind or solar farm. */
    record Farm(String id, String kind, int bus) {}

    /** A supplier. */
    record Source(String id, int junction) {}

    /** The forecast and the plan, by interval. */
    record Planned(
            List<@Nullable Double> loadMw,
            List<@Nullable Double> windMw,
            List<@Nullable Double> fuelKgPerS,
            List<List<@Nullable Double>> junctionBar,
            List<@Nullable Double> storedMwh,
            List<Long> committedOn) {}

    static SetupView of(Case day, Plan plan, Disturbances disturbances) {
        PowerNetwork power = day.power();
        GasNetwork gas = day.gas();
        NetworkDrawing grid = NetworkDrawing.of(power);
        NetworkDrawing pipeline = NetworkDrawing.of(gas);
        Map<String, Integer> fuelledAt =
                gas.offtakes().stream().collect(Collectors.toMap(Offtake::id, Offtake::junction));
        return new SetupView(
                day.horizon().zone().getId(),
                IntStream.range(0, day.horizon().intervals())
                        .mapToObj(day.horizon()::iso)
                        .toList(),
                grid.places(),
                grid.edges(),
                power.units().stream()
                        .map(u -> new Plant(
                                u.id(),
                                u.bus(),
                                fuelledAt.get(u.id()),
                                u.commit().isPresent(),
                                u.backupFuel().map(BackupFuel::tankMwh).orElse(null)))
                        .toList(),
                power.renewables().stream()
                        .map(r -> new Farm(r.id(), r.kind().name().toLowerCase(Locale.ROOT), r.bus()))
                        .toList(),
                pipeline.places(),
                pipeline.edges(),
                gas.suppliers().stream()
                        .map(s -> new Source(s.id(), s.junction()))
                        .toList(),
                disturbances.switches(),
                day.settings().alarms().maxShelveMinutes(),
                planned(day, plan.schedule(), plan.gas()),
                power.batteries().stream()
                        .map(b -> new Store(b.id(), b.bus(), b.maxMw(), b.capacityMwh()))
                        .toList(),
                gas.contracts().stream()
                        .map(c -> new Terms(
                                c.id(), c.units(), c.firm(), Double.isFinite(c.maxKgPerDay()) ? c.maxKgPerDay() : null))
                        .toList(),
                OrderView.possible(day));
    }

    private static Planned planned(Case day, Schedule schedule, GasPlan gas) {
        List<Conditions> forecast = day.forecast().over(day.horizon());
        List<Renewable> farms = day.power().renewables();
        int intervals = forecast.size();
        Values windMw = Values.of(
                intervals,
                t -> IntStream.range(0, farms.size())
                        .filter(r -> farms.get(r).kind() == Renewable.Kind.WIND)
                        .mapToDouble(forecast.get(t)::availableMw)
                        .sum());
        return new Planned(
                rounded(Values.of(intervals, t -> forecast.get(t).loadMw())),
                rounded(windMw),
                rounded(Values.of(intervals, t -> gas.fuelKgPerS().row(t).sum())),
                gas.junctionBar().rows().stream().map(ApiJson::rounded).toList(),
                rounded(Values.of(intervals, t -> schedule.storedMwh().row(t).sum())),
                schedule.commitment().map(chosen -> committedOn(day, chosen)).orElse(List.of()));
    }

    private static List<Long> committedOn(Case day, Commitment chosen) {
        int[] units = day.power().committedUnits();
        return IntStream.range(0, day.horizon().intervals())
                .mapToObj(
                        t -> IntStream.of(units).filter(u -> chosen.isOn(t, u)).count())
                .toList();
    }
}

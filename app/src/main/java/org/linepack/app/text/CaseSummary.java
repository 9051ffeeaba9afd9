package org.linepack.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.contract.Contract;
import org.linepack.model.contract.NominationCalendar;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Pipe;
import org.linepack.model.power.Area;
import org.linepack.model.power.Battery;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Timeline;

/** What a case holds, in a few lines whose figures would show a wrong unit or a wrong day. */
public final class CaseSummary {
    private static final int MOST_NAMED = 8;

    /** How many elements of one kind there are, under the kind's name in JSON. */
    public record Count(String key, String one, String many, int value) {
        Count(String one, String many, List<?> elements) {
            this(many, one, many, elements.size());
        }

        String phrase() {
            return value + " " + (value == 1 ? one : many);
        }
    }

    private CaseSummary() {}

    public static List<Count> counts(Case day) {
        return Stream.concat(counts(day.power()).stream(), counts(day.gas()).stream())
                .toList();
    }

    private static List<Count> counts(PowerNetwork power) {
        return List.of(
                new Count("bus", "buses", power.buses()),
                new Count("line", "lines", power.lines()),
                new Count("unit", "units", power.units()),
                new Count(
                        "farms",
                        "wind or solar farm",
                        "wind or solar farms",
                        power.renewables().size()));
    }

    private static List<Count> counts(GasNetwork gas) {
        return List.of(
                new Count("junction", "junctions", gas.junctions()),
                new Count("pipe", "pipes", gas.pipes()),
                new Count("compressor", "compressors", gas.compressors()),
                new Count("regulator", "regulators", gas.regulators()),
                new Count(
                        "valves",
                        "valve or short pipe",
                        "valves or short pipes",
                        gas.valves().size()),
                new Count("resistor", "resistors", gas.resistors()),
                new Count("supplier", "suppliers", gas.suppliers()),
                new Count("demand", "demands", gas.demands()));
    }

    public static List<String> lines(Case day, List<String> seriesFiles) {
        Horizon horizon = day.horizon();
        List<String> lines = new ArrayList<>();
        lines.add(day.name() + ": " + (horizon.intervals() == 1 ? "1 interval" : horizon.intervals() + " intervals")
                + " of five minutes"
                + (seriesFiles.isEmpty()
                        ? ", with no series"
                        : " from " + horizon.iso(0) + " ("
                                + horizon.zone().getId().replaceFirst("^Z$", "UTC") + ")"));
        if (!day.power().isEmpty()) {
            lines.addAll(grid(day));
            lines.addAll(devices(day));
        }
        if (!day.gas().isEmpty()) {
            lines.addAll(pipeline(day));
        }
        if (!day.gas().offtakes().isEmpty()) {
            lines.add("gas-fired: "
                    + some(day.gas().offtakes().stream()
                            .map(unit -> unit.id() + " at junction "
                                    + day.gas().junctions().get(unit.junction()).id())
                            .toList()));
        }
        day.gas().contracts().stream()
                .limit(MOST_NAMED)
                .map(CaseSummary::contract)
                .forEach(lines::add);
        lines.addAll(seriesFiles);
        return lines;
    }

    private static String contract(Contract contract) {
        NominationCalendar calendar = contract.calendar();
        return "contract " + contract.id() + ": " + (contract.firm() ? "firm" : "interruptible") + " gas for "
                + some(contract.units())
                + ", up to " + figure(contract.hourlyPercent()) + "% of its rate"
                + (Double.isFinite(contract.maxKgPerDay())
                        ? " and " + figure(contract.maxKgPerDay() / 1000) + " t a day"
                        : "")
                + (contract.overrunUsdPerKg().isPresent()
                        ? ", or more at " + figure(contract.overrunUsdPerKg().getAsDouble()) + " $/kg"
                        : "")
                + "; " + CliText.count(calendar.cycles().size(), "cycle") + " in a gas day from " + calendar.dayStart()
                + " " + calendar.zone();
    }

    private static List<String> grid(Case day) {
        PowerNetwork power = day.power();
        Values loadMw = total(day, day.forecast(), Quantity.LOAD_MW);
        Conditions first = day.forecastAt(0);
        String farms = power.renewables().isEmpty()
                ? ""
                : "; wind and sun " + mwh(total(day, day.forecast(), Quantity.RENEWABLE_MW)) + " forecast, "
                        + mwh(total(day, day.actual(), Quantity.RENEWABLE_MW)) + " actual";
        return List.of(
                "grid: " + phrases(counts(power)),
                "  load " + range(loadMw, "MW") + ", " + mwh(loadMw) + "; units in service "
                        + figure(Values.of(power.units().size(), first::unitMaxMw)
                                .sum()) + " MW" + farms);
    }

    /** A line for each kind of device that the grid has beyond its units and farms. */
    private static List<String> devices(Case day) {
        PowerNetwork power = day.power();
        List<String> lines = new ArrayList<>();
        addLine(lines, "areas", IntStream.range(0, power.areas().size()).mapToObj(a -> {
            Signal load = new Signal(Quantity.LOAD_MW, a + 1);
            Area area = power.areas().get(a);
            Values mw = Values.of(
                    day.horizon().intervals(),
                    t -> day.forecast().value(load, day.horizon().instant(t)));
            return area.id() + " (" + new Count("bus", "buses", area.buses()).phrase() + ", " + range(mw, "MW") + ")";
        }));
        List<Unit> committed =
                power.units().stream().filter(unit -> unit.commit().isPresent()).toList();
        if (!committed.isEmpty()) {
            List<CommitRules> rules =
                    committed.stream().flatMap(unit -> unit.commit().stream()).toList();
            Values startUsd = Values.of(rules.stream()
                    .flatMap(r -> r.startCosts().stream())
                    .mapToDouble(CommitRules.StartCost::usd)
                    .toArray());
            addLine(lines, "committed", committed.stream().map(Unit::id));
            lines.add("    "
                    + figure(committed.stream().mapToDouble(Unit::maxMw).sum()) + " MW; a start costs "
                    + range(startUsd, "$")
                    + ", with "
                    + range(Values.of(rules.size(), r -> rules.get(r).startMinutes()), "minutes")
                    + " of notice and a run of at least "
                    + range(Values.of(rules.size(), r -> rules.get(r).minUpHours()), "h"));
        }
        addLine(lines, "batteries", IntStream.range(0, power.batteries().size()).mapToObj(b -> {
            Battery battery = power.batteries().get(b);
            return battery.id() + " (" + figure(battery.maxMw()) + " MW, " + figure(day.initialStoredMwh(b)) + " of "
                    + figure(battery.capacityMwh()) + " MWh)";
        }));
        addLine(
                lines,
                "backup fuel",
                IntStream.range(0, power.units().size())
                        .boxed()
                        .flatMap(u -> power.units().get(u).backupFuel().stream()
                                .map(fuel -> power.units().get(u).id() + " (" + figure(fuel.maxMw()) + " MW, "
                                        + figure(day.initialTankMwh(u)) + " of " + figure(fuel.tankMwh()) + " MWh)")));
        return lines;
    }

    private static void addLine(List<String> lines, String kind, Stream<String> elements) {
        List<String> all = elements.toList();
        if (!all.isEmpty()) {
            lines.add("  " + kind + ": " + some(all));
        }
    }

    private static List<String> pipeline(Case day) {
        GasNetwork gas = day.gas();
        Values limits = Values.of(gas.junctions().stream()
                .flatMapToDouble(j -> DoubleStream.of(j.minBar(), j.maxBar()))
                .toArray());
        return List.of(
                "pipeline: " + phrases(counts(gas)),
                "  " + figure(gas.pipes().stream().mapToDouble(Pipe::lengthKm).sum()) + " km at " + range(limits, "bar")
                        + "; firm demand "
                        + range(total(day, day.forecast(), Quantity.DEMAND_KG_PER_S), "kg/s") + "; sound speed "
                        + figure(gas.settings().soundSpeedMPerS()) + " m/s");
    }

    public static String verdict(int errors, int warnings) {
        String warned = new Count("", "warning", "warnings", warnings).phrase();
        if (errors > 0) {
            return new Count("", "error", "errors", errors).phrase() + (warnings > 0 ? " and " + warned : "") + ".";
        }
        return warnings > 0 ? "No errors; " + warned + "." : "No problems found.";
    }

    private static Values total(Case day, Timeline timeline, Quantity quantity) {
        int elements = timeline.defaults().all(quantity).size();
        return Values.of(
                day.horizon().intervals(),
                t -> Values.of(
                                elements,
                                e -> timeline.value(
                                        new Signal(quantity, e), day.horizon().instant(t)))
                        .sum());
    }

    private static String phrases(List<Count> counts) {
        return counts.stream()
                .filter(count -> count.value() > 0)
                .map(Count::phrase)
                .collect(Collectors.joining(", "));
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    private static String range(Values values, String unit) {
        return figure(values.min()) + (values.min() == values.max() ? "" : " to " + figure(values.max())) + " " + unit;
    }

    private static String mwh(Values mw) {
        return figure(mw.sum() * Horizon.INTERVAL_HOURS) + " MWh";
    }

    private static String figure(double value) {
        return java.math.BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}

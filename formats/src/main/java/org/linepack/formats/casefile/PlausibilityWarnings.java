package org.linepack.formats.casefile;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.text.Messages;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.power.Battery;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;

/** Warns of values that are allowed but were probably not meant, such as pascals for bar. */
public final class PlausibilityWarnings {
    /** Beyond any transmission pipeline, and below any working pressure in psi, kPa or Pa. */
    private static final double HIGHEST_BAR = 300;

    private static final double WIDEST_M = 3;
    private static final double LONGEST_KM = 2000;
    private static final double LEAST_FRICTION = 0.004, MOST_FRICTION = 0.1;

    /** Efficiencies from about 90% down to about 7%. */
    private static final double LEAST_KG_PER_MWH = 80, MOST_KG_PER_MWH = 1000;

    /** Meters overshoot a farm's capacity, and read below zero, by up to about this share of it. */
    private static final double METERING = 0.02;

    private final CaseSection root;
    private final CaseSection power;
    private final CaseSection gas;
    private final Case day;

    private PlausibilityWarnings(CaseSection root, Case day) {
        this.root = root;
        this.day = day;
        power = root.at(CaseKeys.POWER);
        gas = root.at(CaseKeys.GAS);
    }

    public static void warn(CaseSection root, Case day) {
        PlausibilityWarnings slips = new PlausibilityWarnings(root, day);
        slips.inThePipeline();
        slips.inUnits();
        slips.inSeries();
        if (!root.problems().hasErrors()) {
            ConnectivityWarnings.warn(root, day);
            ContractKeys.warn(root.at(CaseKeys.GAS), day);
        }
    }

    private void inThePipeline() {
        String notBar = "is so high that it looks like Pa, kPa or psi; pressures are in bar";
        Predicate<CaseSection> tooHigh = bar -> bar.number() > HIGHEST_BAR;
        flag(values(PipelineKeys.JUNCTIONS, PipelineKeys.MAX_BAR), tooHigh, notBar);
        flag(values(PipelineKeys.SUPPLIERS, PipelineKeys.SUPPLY_BAR), tooHigh, notBar);
        flag(values(PipelineKeys.REGULATORS, ConnectionKeys.OUTLET_BAR), tooHigh, notBar);
        flag(
                values(PipelineKeys.PIPES, ConnectionKeys.DIAMETER_M),
                d -> d.number() > WIDEST_M,
                "is so wide that it looks like mm or inches; it is in m");
        flag(
                values(PipelineKeys.PIPES, ConnectionKeys.LENGTH_KM),
                l -> l.number() > LONGEST_KM,
                "is so long that it looks like m; it is in km");
        flag(
                values(PipelineKeys.PIPES, ConnectionKeys.FRICTION),
                f -> f.number() < LEAST_FRICTION || f.number() > MOST_FRICTION,
                "is far from the Darcy factor of a real pipe, which is near 0.01 and four times Fanning's");
        flag(
                gas.each(PipelineKeys.SUPPLIERS),
                s -> isOutside(s.at(PipelineKeys.SUPPLY_BAR).number(), s.text(ElementKeys.JUNCTION)),
                "is fixed at a pressure outside its junction's limits");
        flag(
                gas.each(PipelineKeys.REGULATORS),
                r -> isOutside(r.at(ConnectionKeys.OUTLET_BAR).number(), r.text(ElementKeys.TO)),
                "is set to a pressure outside its outlet's limits");
        flag(
                root.at(CaseKeys.INITIAL).each(InitialKeys.PRESSURE_BAR),
                bar -> isOutside(bar.number(), bar.id()),
                "is outside the junction's limits");
    }

    private boolean isOutside(double bar, String junction) {
        CaseSection limits = gas.at(PipelineKeys.JUNCTIONS).at(junction);
        return bar < limits.at(PipelineKeys.MIN_BAR).number()
                || bar > limits.at(PipelineKeys.MAX_BAR).number();
    }

    private void inUnits() {
        List<CaseSection> burners = Stream.concat(
                        power.each(GridKeys.UNITS).stream(), gas.each(PipelineKeys.OFFTAKES).stream())
                .toList();
        flag(
                burners.stream().map(unit -> unit.at(BurnerKeys.PER_MWH)).toList(),
                fuel -> fuel.number() < LEAST_KG_PER_MWH || fuel.number() > MOST_KG_PER_MWH,
                "is far from a real unit's, which burns 120 to 300 kg of gas for each MWh");
        flag(
                burners,
                unit -> unit.at(BurnerKeys.MIN_INLET_BAR).number()
                        > gas.at(PipelineKeys.JUNCTIONS)
                                .at(unit.text(BurnerKeys.JUNCTION))
                                .at(PipelineKeys.MAX_BAR)
                                .number(),
                "needs more pressure than its junction may have, so it can never take fuel");
        flag(
                power.each(GridKeys.UNITS),
                unit -> !unit.isAtFault() && !unit.has(UnitKeys.COST),
                "has no cost, so its power is free");
        flag(
                power.each(GridKeys.UNITS),
                unit -> unit.at(UnitKeys.COST).at(UnitKeys.LINEAR).number()
                        > day.power().shedCostUsdPerMwh(),
                "costs more than power.shedCost, so load is shed before it runs");
        flag(
                root.at(CaseKeys.INITIAL).each(InitialKeys.MW),
                mw -> mw.number()
                        > power.at(GridKeys.UNITS)
                                .at(mw.id())
                                .at(UnitKeys.MAX_MW)
                                .number(),
                "is above the unit's maxMw");
    }

    private void inSeries() {
        List<CaseSection> farms = GridKeys.farms(power);
        for (String key : List.of(CaseKeys.FORECAST.name(), CaseKeys.ACTUAL.name())) {
            Timeline timeline = key.equals(CaseKeys.FORECAST.name()) ? day.forecast() : day.actual();
            timeline.series().forEach((signal, series) -> {
                if (key.equals(CaseKeys.ACTUAL.name())
                        && series.equals(day.forecast().series().get(signal))) {
                    return;
                }
                switch (signal.quantity()) {
                    case RENEWABLE_MW -> inFarm(farms.get(signal.element()), key, over(series));
                    case LOAD_MW -> inLoad(key, timeline, signal);
                    case JUNCTION_MIN_BAR, JUNCTION_MAX_BAR, SUPPLIER_PRESSURE_BAR, REGULATOR_PRESSURE_BAR -> {
                        if (over(series).max() > HIGHEST_BAR) {
                            root.at(key)
                                    .warn("has a "
                                            + Signals.of(day.power(), day.gas()).name(signal)
                                            + " so high that it looks like Pa, kPa or psi; set the file's 'unit'");
                        }
                    }
                    default -> {}
                }
            });
        }
    }

    private Values over(Series series) {
        return Values.of(day.horizon().intervals(), t -> series.at(day.horizon().instant(t)));
    }

    private void inFarm(CaseSection farm, String key, Values mw) {
        double capacityMw = farm.at(GridKeys.CAPACITY_MW).number();
        if (mw.max() > capacityMw * (1 + METERING)) {
            farm.warn("reaches " + Messages.number(mw.max()) + " MW in the " + key + ", above its capacity of "
                    + Messages.number(capacityMw) + " MW, and is held to that; check the unit or set 'scale'");
        } else if (mw.min() < -capacityMw * METERING) {
            farm.warn("falls to " + Messages.number(mw.min()) + " MW in the " + key
                    + ", which is taken as 0; does that number mark a missing value?");
        } else if (mw.max() > 0 && mw.max() <= 1 && capacityMw * METERING > 1 && !farm.has(ElementKeys.SCALE)) {
            farm.warn("never passes 1 MW in the " + key + "; if its series is a share of its capacity, set 'scale' to "
                    + Messages.number(capacityMw));
        }
    }

    private void inLoad(String key, Timeline timeline, Signal signal) {
        PowerNetwork grid = day.power();
        Values baseMw = grid.baseLoadsMw();
        List<Values> loadsMw = IntStream.range(0, baseMw.size())
                .mapToObj(l -> Values.of(
                        day.horizon().intervals(),
                        t -> timeline.value(
                                new Signal(Quantity.LOAD_MW, l), day.horizon().instant(t))))
                .toList();
        double totalMw = Values.of(
                        day.horizon().intervals(),
                        t -> Values.of(loadsMw.size(), l -> loadsMw.get(l).get(t))
                                .sum())
                .max();
        double peakMw = loadsMw.get(signal.element()).max();
        double capacityMw = grid.units().stream().mapToDouble(Unit::maxMw).sum()
                + grid.renewables().stream().mapToDouble(Renewable::capacityMw).sum()
                + grid.batteries().stream().mapToDouble(Battery::maxMw).sum();
        if (totalMw > capacityMw) {
            root.at(key)
                    .warn("has a load of up to " + Messages.number(totalMw) + " MW, but all units"
                            + (grid.batteries().isEmpty() ? "" : ", batteries") + " and farms together have "
                            + Messages.number(capacityMw) + " MW");
        } else if (peakMw > 0 && peakMw < METERING * baseMw.get(signal.element())) {
            String where = signal.equals(Signal.LOAD)
                    ? ""
                    : " in the area " + grid.areas().get(signal.element() - 1).id();
            root.at(key)
                    .warn("has a load of only " + Messages.number(peakMw) + " MW" + where + ", against "
                            + Messages.number(baseMw.get(signal.element()))
                            + " MW in power.loads; the series is the total in MW");
        }
        if (signal.equals(Signal.LOAD) && !grid.areas().isEmpty() && baseMw.get(0) > 0) {
            double areasMw = loadsMw.stream().skip(1).mapToDouble(Values::max).sum();
            double restMw = areasMw * baseMw.get(0) / (baseMw.sum() - baseMw.get(0));
            if (peakMw > restMw + areasMw / 2) {
                root.at(key)
                        .warn("has a 'load' of up to " + Messages.number(peakMw)
                                + " MW, which looks like the whole system's; beside power.areas it is the load of the other buses alone, and the areas' "
                                + Messages.number(areasMw) + " MW come on top");
            }
        }
    }

    private List<CaseSection> values(Key<?> kind, Key<?> key) {
        return gas.each(kind, element -> element.at(key));
    }

    /** One warning for all the keys that share a slip, since a wrong unit is usually wrong throughout. */
    static void flag(List<CaseSection> keys, Predicate<CaseSection> isSlip, String predicate) {
        List<CaseSection> slips = keys.stream().filter(isSlip).toList();
        if (!slips.isEmpty()) {
            List<String> others = slips.stream().skip(1).map(CaseSection::key).toList();
            slips.get(0).warn(predicate + (others.isEmpty() ? "" : " (likewise " + Messages.list(others) + ")"));
        }
    }
}

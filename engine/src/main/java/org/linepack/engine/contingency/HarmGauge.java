package org.linepack.engine.contingency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linepack.engine.results.Contingency;
import org.linepack.engine.results.Harm;
import org.linepack.engine.results.Harm.Cut;
import org.linepack.events.ContractResult;
import org.linepack.events.FuelLimit;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.OutageKind;
import org.linepack.model.Values;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.plan.Schedule;
import org.linepack.model.plan.ShortfallCause;
import org.linepack.schemas.Doubles;

/** Adds up a replay's intervals from a start, whichever way it was run, beside those of the day with no further outage. */
final class HarmGauge {
    private final Case day;
    private final Schedule schedule;
    private final List<PlannedTakes> takes;
    private final List<IntervalResult> base;
    private final int start;
    private final int lostUnit;
    private Harm harm = Harm.NONE;

    /** What every gauge of one plan compares with: the plan, and the results of the day with no further outage. */
    record Basis(Case day, Schedule schedule, List<PlannedTakes> takes, List<IntervalResult> results) {}

    /** For the day with no further outage. */
    HarmGauge(Basis basis, int start) {
        this(basis, start, -1);
    }

    HarmGauge(Basis basis, Contingency lost) {
        this(basis, lost.start(), lost.kind() == OutageKind.UNIT ? lost.element() : -1);
    }

    private HarmGauge(Basis basis, int start, int lostUnit) {
        day = basis.day;
        schedule = basis.schedule;
        takes = basis.takes;
        base = basis.results;
        this.start = start;
        this.lostUnit = lostUnit;
    }

    Harm harm() {
        return harm;
    }

    /** Takes some intervals in order, and returns the harm so far. */
    Harm add(List<IntervalResult> results) {
        results.forEach(this::add);
        return harm;
    }

    Harm add(IntervalResult result) {
        PowerResult grid = result.getPower();
        harm = new Harm(
                harm.cut().or(() -> cutIn(result, Optional.empty())).orElse(null),
                harm.added()
                        .or(() -> cutIn(result, Optional.of(base.get(result.getInterval()))))
                        .orElse(null),
                Math.max(
                        harm.lostMw(),
                        Values.of(grid.getUnitMw().size(), u -> lostMw(result, u))
                                .sum()),
                harm.shedMwh() + grid.getShedMw() * Horizon.INTERVAL_HOURS,
                harm.heatCutKg()
                        + Doubles.values(result.getPipeline().getHeatCutKgPerS())
                                        .sum()
                                * Horizon.INTERVAL_SECONDS,
                Math.max(harm.overloadMw(), grid.getOverloadMw()),
                harm.fuelCutKg() + Doubles.values(fuelCutKgPerS(result)).sum() * Horizon.INTERVAL_SECONDS,
                Math.max(harm.peakShedMw(), grid.getShedMw()));
        return harm;
    }

    /** By unit. A contract that gives all that was planned, and refuses more, has cut nothing: its units just cannot help. */
    private List<Double> fuelCutKgPerS(IntervalResult result) {
        List<Double> asReplayed = result.getPower().getFuelCutKgPerS();
        List<Double> cutKgPerS = asReplayed;
        for (PlannedTakes planned : takes) {
            ContractResult contract =
                    result.getPower().getContracts().get(planned.terms().index());
            double lackingKgPerS = Math.max(0, planned.kgPerS().get(result.getInterval()) - contract.getTakenKgPerS());
            double beyondPlanKgPerS = contract.getRefusedKgPerS() - lackingKgPerS;
            if (beyondPlanKgPerS > 0) {
                double share =
                        Math.max(0, 1 - beyondPlanKgPerS / planned.terms().sum(asReplayed::get));
                cutKgPerS = new ArrayList<>(cutKgPerS);
                for (int u : planned.terms().units()) {
                    cutKgPerS.set(u, share * asReplayed.get(u));
                }
            }
        }
        return cutKgPerS;
    }

    /** A starved unit soon asks for little, since it can only ramp from where it is, so its plan counts too. */
    private double lostMw(IntervalResult result, int unit) {
        PowerResult grid = result.getPower();
        double cutKgPerS = fuelCutKgPerS(result).get(unit);
        double wantedMw = schedule.unitMw().get(result.getInterval(), unit);
        if (cutKgPerS > Harm.LEAST) {
            FuelCurve fuel = day.power().units().get(unit).fuel().orElseThrow();
            wantedMw =
                    Math.max(wantedMw, fuel.mwFor(grid.getFuelDeliveredKgPerS().get(unit) + cutKgPerS));
        } else if (unit != lostUnit && !grid.getTrippedUnits().contains(unit)) {
            return 0;
        }
        return Math.max(0, wantedMw - grid.getUnitMw().get(unit));
    }

    private Optional<Cut> cutIn(IntervalResult result, Optional<IntervalResult> beyond) {
        int minutes = (result.getInterval() - start) * Horizon.INTERVAL_MINUTES;
        PowerResult grid = result.getPower();
        return greatest(result, beyond, this::fuelCutKgPerS)
                .map(unit -> new Cut(minutes, Cut.Kind.FUEL, unit, limitingJunction(grid, unit)))
                .or(() -> greatest(result, beyond, own -> own.getPipeline().getHeatCutKgPerS())
                        .map(demand -> new Cut(
                                minutes,
                                Cut.Kind.HEAT,
                                demand,
                                day.gas().demands().get(demand).junction())))
                .or(() -> greatest(result, beyond, own -> own.getPower().getBusShedMw())
                        .map(bus -> new Cut(minutes, Cut.Kind.LOAD, bus, -1)));
    }

    private int limitingJunction(PowerResult grid, int unit) {
        int[] units = day.unitsOfOfftakes();
        return grid.getFuelLimits().stream()
                .filter(limit -> units[limit.getOfftake()] == unit
                        && !limit.getCause().equals(ShortfallCause.Kind.CONTRACT.label()))
                .mapToInt(FuelLimit::getJunction)
                .findFirst()
                .orElse(-1);
    }

    /** The element that lacks most, beyond what it lacks in another result, if they lack more together. */
    private static Optional<Integer> greatest(
            IntervalResult result, Optional<IntervalResult> beyond, Function<IntervalResult, List<Double>> lack) {
        Values own = Doubles.values(lack.apply(result));
        Values other = beyond.map(lack).map(Doubles::values).orElse(Values.EMPTY);
        return Harm.isMore(own.sum(), other.sum(), Harm.LEAST)
                ? IntStream.range(0, own.size())
                        .boxed()
                        .max(Comparator.comparingDouble(e -> own.get(e) - (other.size() == 0 ? 0 : other.get(e))))
                : Optional.empty();
    }
}

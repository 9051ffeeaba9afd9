package org.linepack.engine.contingency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.engine.results.Contingency;
import org.linepack.engine.results.Harm;
import org.linepack.engine.results.Harm.Cut;
import org.linepack.events.ContractResult;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.OutageKind;
import org.linepack.model.Values;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.plan.Schedule;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.FuelLimits;

/** Adds up a replay's intervals from a start, whichever way it was run, beside those of the day with no further outage. */
final class HarmGauge {
    private final Basis basis;
    private final int start;
    private final int lostUnit;
    private Harm harm = Harm.NONE;

    /** What every gauge of one plan compares with: the plan, and the results of the day with no further outage. */
    record Basis(Case day, Schedule schedule, List<PlannedTakes> takes, List<IntervalResult> results) {}

    /** What one interval lacked: fuel by unit, heat by demand and load by bus. */
    private record Lack(Values fuelKgPerS, Values heatKgPerS, Values loadMw) {
        static final Lack NONE = new Lack(Values.EMPTY, Values.EMPTY, Values.EMPTY);
    }

    /** For the day with no further outage. */
    HarmGauge(Basis basis, int start) {
        this(basis, start, -1);
    }

    HarmGauge(Basis basis, Contingency lost) {
        this(basis, lost.start(), lost.kind() == OutageKind.UNIT ? lost.element() : -1);
    }

    private HarmGauge(Basis basis, int start, int lostUnit) {
        this.basis = basis;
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
        Lack lack = lack(result);
        harm = new Harm(
                harm.cut().or(() -> cutIn(result, lack, Lack.NONE)).orElse(null),
                harm.added()
                        .or(() -> cutIn(result, lack, lack(basis.results.get(result.getInterval()))))
                        .orElse(null),
                Math.max(
                        harm.lostMw(),
                        Values.of(grid.getUnitMw().size(), u -> lostMw(result, u, lack.fuelKgPerS.get(u)))
                                .sum()),
                harm.shedMwh() + grid.getShedMw() * Horizon.INTERVAL_HOURS,
                harm.heatCutKg() + lack.heatKgPerS.sum() * Horizon.INTERVAL_SECONDS,
                Math.max(harm.overloadMw(), grid.getOverloadMw()),
                harm.fuelCutKg() + lack.fuelKgPerS.sum() * Horizon.INTERVAL_SECONDS,
                Math.max(harm.peakShedMw(), grid.getShedMw()));
        return harm;
    }

    private Lack lack(IntervalResult result) {
        return new Lack(
                Doubles.values(fuelCutKgPerS(result)),
                Doubles.values(result.getPipeline().getHeatCutKgPerS()),
                Doubles.values(result.getPower().getBusShedMw()));
    }

    /** By unit. A contract that gives all that was planned, and refuses more, has cut nothing: its units just cannot help. */
    private List<Double> fuelCutKgPerS(IntervalResult result) {
        List<Double> asReplayed = result.getPower().getFuelCutKgPerS();
        List<Double> cutKgPerS = asReplayed;
        for (PlannedTakes planned : basis.takes) {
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
    private double lostMw(IntervalResult result, int unit, double cutKgPerS) {
        PowerResult grid = result.getPower();
        double wantedMw = basis.schedule.unitMw().get(result.getInterval(), unit);
        if (cutKgPerS > Harm.LEAST) {
            FuelCurve fuel = basis.day.power().units().get(unit).fuel().orElseThrow();
            wantedMw =
                    Math.max(wantedMw, fuel.mwFor(grid.getFuelDeliveredKgPerS().get(unit) + cutKgPerS));
        } else if (unit != lostUnit && !grid.getTrippedUnits().contains(unit)) {
            return 0;
        }
        return Math.max(0, wantedMw - grid.getUnitMw().get(unit));
    }

    private Optional<Cut> cutIn(IntervalResult result, Lack own, Lack beyond) {
        int minutes = (result.getInterval() - start) * Horizon.INTERVAL_MINUTES;
        return greatest(own.fuelKgPerS, beyond.fuelKgPerS)
                .map(unit -> new Cut(minutes, Cut.Kind.FUEL, unit, limitingJunction(result.getPower(), unit)))
                .or(() -> greatest(own.heatKgPerS, beyond.heatKgPerS)
                        .map(demand -> new Cut(
                                minutes,
                                Cut.Kind.HEAT,
                                demand,
                                basis.day.gas().demands().get(demand).junction())))
                .or(() -> greatest(own.loadMw, beyond.loadMw).map(bus -> new Cut(minutes, Cut.Kind.LOAD, bus, -1)));
    }

    private int limitingJunction(PowerResult grid, int unit) {
        return FuelLimits.limitingJunction(grid.getFuelLimits(), basis.day.unitsOfOfftakes(), unit);
    }

    /** The element that lacks most, beyond what it lacks in another result, if they lack more together. */
    private static Optional<Integer> greatest(Values own, Values other) {
        return Harm.isMore(own.sum(), other.sum(), Harm.LEAST)
                ? IntStream.range(0, own.size())
                        .boxed()
                        .max(Comparator.comparingDouble(e -> own.get(e) - (other.size() == 0 ? 0 : other.get(e))))
                : Optional.empty();
    }
}

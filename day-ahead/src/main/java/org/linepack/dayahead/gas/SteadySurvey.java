package org.linepack.dayahead.gas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.common.NoSolutionFound;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.Demand;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.solver.Linear;

/**
 * What the pipeline could carry steadily of the grid's first request, at some times of the day and of its tail. It
 * gives the day a first working point, and fixes the burn on either side of the day, so that no plan can gain by
 * choosing it.
 */
final class SteadySurvey {
    /** The first solve shows which shut controls are worth opening, and the second draws them open. */
    private static final int LEAST_SOLVES = 2;

    private static final int MOST_SOLVES = 30;

    /** A withdrawal that can only just be carried is lowered by this share, which leaves later programs some room. */
    private static final double ROOM = 1e-3;

    /** Firm demand is worth this many times as much as fuel. */
    private static final double FIRM_PREFERENCE = 20;

    /** A flow below this share of the typical one is an interior point's distance from zero. */
    private static final double ROUNDING = 1e-5;

    /** One steady state, and the withdrawals that it carries. */
    record Carried(TimeStep step, Values fuelKgPerS, Values demandKgPerS) {}

    private final GasDay day;
    private final NavigableMap<Integer, Carried> carried = new TreeMap<>();
    private final Map<Integer, List<Linear>> servedKgPerS = new HashMap<>();
    private Optional<String> failure = Optional.empty();

    /** Surveys the given intervals, each hour of the day and its peak. */
    SteadySurvey(GasDay day, PressureLimits limits, Table fuelKgPerS, IntStream intervals) {
        this.day = day;
        int last = day.intervals() - 1;
        int peak = IntStream.rangeClosed(0, last)
                .boxed()
                .max(Comparator.comparingDouble(
                        t -> fuelKgPerS.row(t).sum() + demands(t).sum()))
                .orElseThrow();
        IntStream hours = IntStream.iterate(0, t -> t < last, t -> t + Horizon.INTERVALS_PER_HOUR);
        Stream.of(hours, IntStream.of(peak, last), intervals)
                .flatMapToInt(some -> some)
                .forEach(t -> {
                    TimeStep step = TimeStep.steady(day, TimeStep.Role.SURVEY, new IntervalSpan(t, t + 1), day.at(t));
                    carried.put(t, new Carried(step, fuelKgPerS.row(Math.min(t, last)), demands(t)));
                });
        carried.values().forEach(wanted -> wanted.step().followStepper(wanted.fuelKgPerS()));
        try {
            solve(new PipelineSolver(day, limits));
        } catch (NoSolutionFound e) {
            // The requests stand. The day's own problem lowers the start's if it must, and the tail's at will.
            failure = Optional.of(e.cause());
        }
    }

    /** Why the steady states were not found, if they were not. */
    Optional<String> failure() {
        return failure;
    }

    /** The surveyed state that is nearest to an interval. */
    Carried near(int interval) {
        int before = carried.floorKey(interval);
        int after = Objects.requireNonNullElse(carried.ceilingKey(interval), before);
        return Objects.requireNonNull(carried.get(interval - before <= after - interval ? before : after));
    }

    /** A value of the surveyed states, linear between them. */
    double between(int interval, ToDoubleFunction<WorkingPoint> value) {
        Map.Entry<Integer, Carried> before = carried.floorEntry(interval);
        Map.Entry<Integer, Carried> after = carried.ceilingEntry(interval);
        double share = (double) (interval - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
        return (1 - share) * value.applyAsDouble(before.getValue().step().point())
                + share * value.applyAsDouble(after.getValue().step().point());
    }

    /** The price of the dearest gas that is needed, or with none needed, of the cheapest. */
    double buyBackUsdPerKg() {
        double usdPerKg = day.cheapestUsdPerKg();
        for (Carried state : carried.values()) {
            Conditions now = state.step().now();
            for (int s = 0; s < day.network().suppliers().size(); s++) {
                if (state.step().point().supplyKgPerS(s) > now.supplierMinKgPerS(s) + ROOM * day.typicalKgPerS()) {
                    usdPerKg = Math.max(usdPerKg, now.supplierUsdPerKg(s));
                }
            }
        }
        return usdPerKg;
    }

    private void solve(PipelineSolver solver) {
        MoveDamping stiffening = new MoveDamping();
        for (int solves = 1; ; solves++) {
            PipelineSolver.Solved<PipelineProgram> solved = solver.solve(this::write, SolveTolerances.EXACT_GAP);
            LinearisationError fit = solved.problem().learn(solved.solution());
            boolean done = solves >= LEAST_SOLVES && fit.gainsLittle(day, carried.size());
            stiffening.after(solved.problem(), fit, done);
            if ((done && fit.worstBar() <= PressureLimits.GUARD_BAR) || solves == MOST_SOLVES) {
                carried.replaceAll((t, wanted) -> {
                    List<Linear> served = Objects.requireNonNull(servedKgPerS.get(t));
                    Values fuelKgPerS = solved.problem().at(wanted.step()).fuelKgPerS(solved.solution());
                    return new Carried(
                            wanted.step(),
                            withRoom(wanted.fuelKgPerS(), fuelKgPerS),
                            withRoom(
                                    wanted.demandKgPerS(),
                                    Values.of(
                                            served.size(),
                                            d -> solved.solution().value(served.get(d)))));
                });
                return;
            }
        }
    }

    private PipelineProgram write(PipelineProgram pipeline) {
        double fuelUsdPerKg = day.dearestUsdPerKg() + day.reserveUsdPerKg();
        carried.forEach((t, wanted) -> {
            PipeEquations equations = pipeline.add(wanted.step());
            for (int o = 0; o < day.offtakes(); o++) {
                equations.burn(
                        o, pipeline.atWill(wanted.step(), wanted.fuelKgPerS().get(o), fuelUsdPerKg, true));
            }
            List<Linear> served = new ArrayList<>();
            for (Demand demand : day.network().demands()) {
                served.add(pipeline.atWill(
                        wanted.step(),
                        wanted.demandKgPerS().get(served.size()),
                        FIRM_PREFERENCE * fuelUsdPerKg,
                        false));
                equations.withdraw(demand.junction(), served.get(served.size() - 1));
            }
            pipeline.spillLeastFlows(equations, fuelUsdPerKg);
            equations.write();
            if (!pipeline.isSearching()) {
                equations.payForGas();
            }
            servedKgPerS.put(t, served);
        });
        return pipeline;
    }

    private Values withRoom(Values wantedKgPerS, Values kgPerS) {
        return Values.of(
                kgPerS.size(),
                i -> Math.abs(wantedKgPerS.get(i) - kgPerS.get(i)) < ROUNDING * day.typicalKgPerS()
                        ? wantedKgPerS.get(i)
                        : (1 - ROOM) * kgPerS.get(i));
    }

    private Values demands(int t) {
        return day.at(t).all(Quantity.DEMAND_KG_PER_S);
    }
}

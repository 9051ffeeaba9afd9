package org.linepack.dayahead.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GasDay;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Offtake;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;

/** The rows that keep a plan from gaining by the day's having a first and a last interval. */
final class DayEdges {
    private static final double FREE = Double.POSITIVE_INFINITY;

    /** Drawing linepack down counts this share of the price more than it costs. At a tie, it would save a little friction. */
    private static final double KEEPING_SHARE = 0.02;

    private final PipelineProgram pipeline;
    private final ConicProgram program;
    private final GasDay day;
    private final DaySteps steps;
    private final double usdPerKg;

    DayEdges(PipelineProgram pipeline, GasDay day, DaySteps steps) {
        this.pipeline = pipeline;
        this.day = day;
        this.steps = steps;
        program = pipeline.program();
        usdPerKg = steps.survey().buyBackUsdPerKg() + day.reserveUsdPerKg();
    }

    /** The steady state before the day. Its burn is the survey's, since a plan would choose none and start full. */
    void steadyStart() {
        steps.start().ifPresent(step -> {
            PipeEquations equations = pipeline.add(step);
            SteadySurvey.Carried carried = steps.survey().near(0);
            pipeline.withdrawFirm(equations, carried.demandKgPerS());
            for (int o = 0; o < day.offtakes(); o++) {
                equations.burn(
                        o,
                        pipeline.firm(
                                step,
                                YieldingLimit.Kind.START_FUEL,
                                o,
                                carried.fuelKgPerS().get(o)));
            }
            IntStream.range(0, day.offtakes())
                    .filter(o -> carried.fuelKgPerS().get(o) > 0)
                    .forEach(o -> inletPressure(equations, o));
            pipeline.spillLeastFlows(equations, day.intervals() * usdPerKg);
            equations.write();
        });
    }

    /** The hours after the day, with their forecast demand and as much of the last burn as can go on. */
    void tail() {
        for (TimeStep step : steps.tail()) {
            PipeEquations equations = pipeline.add(step);
            Values fuelKgPerS = steps.survey().near(step.interval()).fuelKgPerS();
            for (int o = 0; o < day.offtakes(); o++) {
                equations.burn(o, pipeline.atWill(step, fuelKgPerS.get(o), usdPerKg, false));
            }
            withdrawDemands(equations, usdPerKg);
            equations.write();
            if (!pipeline.isSearching()) {
                equations.payForGas();
            }
        }
    }

    /** A mean burn that the pipeline could not carry steadily lives off linepack that the next day will lack. */
    void sustainableBurn(IntFunction<Linear> meanFuelKgPerS) {
        steps.mean().ifPresent(step -> {
            PipeEquations equations = pipeline.add(step);
            // One row for each junction: a row that spans the whole day slows every step of the solver.
            Map<Integer, List<Integer>> byJunction = new TreeMap<>();
            for (int o = 0; o < day.offtakes(); o++) {
                byJunction
                        .computeIfAbsent(day.network().offtakes().get(o).junction(), j -> new ArrayList<>())
                        .add(o);
            }
            for (List<Integer> offtakes : byJunction.values()) {
                int carriedKgPerS = program.variable(0, FREE);
                equations.burn(offtakes.get(0), Linear.of(carriedKgPerS));
                if (!pipeline.isSearching()) {
                    int lackingKgPerS = program.variable(0, FREE);
                    pipeline.charge(lackingKgPerS, step.intervals() * day.reserveUsdPerKg());
                    Linear spare = Linear.of(carriedKgPerS).add(1, lackingKgPerS);
                    offtakes.forEach(o -> spare.add(-1, meanFuelKgPerS.apply(o)));
                    program.atLeast(spare, 0);
                }
            }
            withdrawDemands(equations, day.reserveUsdPerKg());
            equations.write();
        });
    }

    /**
     * Linepack is worth the cheapest gas when the tail ends. What the day itself draws down costs what it takes to buy it
     * back, so that it saves no dear supplier's gas.
     */
    void payForLinepack() {
        if (steps.tail().isEmpty()) {
            return;
        }
        TimeStep dayEnd = steps.intervals().get(day.intervals() - 1);
        TimeStep tailEnd = steps.tail().get(steps.tail().size() - 1);
        double kgPerSPerBar = day.capacityKgPerBar() / Horizon.INTERVAL_SECONDS;
        int gainBar = program.variable(-FREE, FREE);
        program.equal(gainBar(tailEnd).add(-1, gainBar), 0);
        pipeline.charge(gainBar, -kgPerSPerBar * day.cheapestUsdPerKg());
        double buyBackUsdPerKg = steps.survey().buyBackUsdPerKg() + KEEPING_SHARE * day.typicalUsdPerKg();
        int lossBar = program.variable(0, FREE);
        program.atLeast(gainBar(dayEnd).add(1, lossBar), 0);
        pipeline.charge(lossBar, kgPerSPerBar * (buyBackUsdPerKg - day.cheapestUsdPerKg()));
    }

    /** A day that started below a unit's inlet pressure would have to stop all others to get there. */
    private void inletPressure(PipeEquations equations, int offtake) {
        TimeStep step = equations.step();
        Offtake unit = day.network().offtakes().get(offtake);
        pipeline.limits()
                .inletBar(step, unit)
                .ifPresent(bar -> program.atLeast(
                        pipeline.slacks()
                                .of(step, YieldingLimit.Kind.INLET_PRESSURE, offtake, FREE)
                                .add(1, equations.nodeBar(unit.junction())),
                        bar - step.conceded(YieldingLimit.Kind.INLET_PRESSURE, offtake)));
    }

    /** How much the linepack has grown by the end of a step, as a rise in the mean pressure. */
    private Linear gainBar(TimeStep end) {
        Linear startBar = steps.start()
                .map(start -> pipeline.at(start).meanBar())
                .orElseGet(() -> new Linear().addConstant(meanBar(day.initial().orElseThrow())));
        return pipeline.at(end).meanBar().add(-1, startBar);
    }

    private double meanBar(GasState state) {
        return day.grid().linepackKg(state) / day.capacityKgPerBar();
    }

    private void withdrawDemands(PipeEquations equations, double worthUsdPerKg) {
        for (int d = 0; d < day.network().demands().size(); d++) {
            equations.withdraw(
                    day.network().demands().get(d).junction(),
                    pipeline.atWill(equations.step(), equations.step().now().demandKgPerS(d), worthUsdPerKg, false));
        }
        pipeline.spillLeastFlows(equations, equations.step().role() == TimeStep.Role.MEAN ? 0 : worthUsdPerKg);
    }
}

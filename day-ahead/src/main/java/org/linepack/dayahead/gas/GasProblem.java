package org.linepack.dayahead.gas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.common.CouplingTerms;
import org.linepack.dayahead.common.GasDay;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.Offtake;
import org.linepack.model.series.Quantity;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** The paper's problem (2), written into a program that may hold more. Its variables z are outputs in MW. */
public final class GasProblem {
    /** What the problem is for. */
    enum Purpose {
        /** To offer any output within a unit's capacity. */
        OFFER,
        /** To be tied to the grid's outputs, whose own limits then apply. */
        TIE,
        /** To fuel a firm request, or as much of it as can be fuelled. */
        CONFIRM
    }

    /** An inexact solve leaves idle units this far above zero. */
    static final double LIT_MW = 0.1;

    private static final double FREE = Double.POSITIVE_INFINITY;

    private record Entry(int interval, int column) {}

    private final PipelineProgram pipeline;
    private final ConicProgram program;
    private final GasDay day;
    private final DaySteps steps;
    private final Purpose purpose;
    private final Table requestMw;
    private final int[][] mw;
    private final Map<Entry, Integer> inletRows = new HashMap<>();

    GasProblem(PipelineProgram pipeline, GasDay day, DaySteps steps, Purpose purpose, Table requestMw) {
        this.pipeline = pipeline;
        this.day = day;
        this.steps = steps;
        this.purpose = purpose;
        this.requestMw = requestMw;
        program = pipeline.program();
        mw = new int[day.intervals()][Math.min(requestMw.elements(), 2 * day.offtakes())];
        writeConstraints();
    }

    private void writeConstraints() {
        DayEdges edges = new DayEdges(pipeline, day, steps);
        outputLimits();
        edges.steadyStart();
        pipeFlow();
        edges.tail();
        edges.sustainableBurn(this::meanFuelKgPerS);
        deployedAwards();
        new SupplierChanges(pipeline, day).limit(steps);
        if (!pipeline.isSearching()) {
            payForGas();
            edges.payForLinepack();
            contractCredit();
        }
    }

    /** The variables z, laid out as {@link GasSide}'s tables are. */
    public int[][] shared() {
        return mw;
    }

    /** Prices the curvature that the fuel curves' tangents leave out, or outputs would swing from solve to solve. */
    public void weighFuelCurves(Table multipliers) {
        for (int t = 0; t < mw.length; t++) {
            for (int column = 0; column < mw[t].length; column++) {
                double share = offtake(column).fuel().quadraticKgPerMw2h()
                        / (GasDay.SECONDS_PER_HOUR * slopeKgPerSPerMw(t, column));
                if (share > 0) {
                    CouplingTerms.pull(
                            program,
                            mw[t][column],
                            requestMw.get(t, column),
                            Math.abs(multipliers.get(t, column)) * share);
                }
            }
        }
    }

    PipelineProgram pipeline() {
        return pipeline;
    }

    public Table mw(Solution solution) {
        return Table.of(mw.length, mw[0].length, (t, column) -> solution.value(mw[t][column]));
    }

    /** What one more kg at each junction would cost, in its own interval and in the day's mean. */
    Table priceUsdPerKg(Solution solution) {
        return Table.of(
                mw.length,
                day.junctions(),
                (t, j) -> pipeline.at(steps.intervals().get(t)).priceUsdPerKg(solution, j)
                        + steps.mean()
                                .map(mean -> pipeline.at(mean).priceUsdPerKg(solution, j) / mean.intervals())
                                .orElse(0.0));
    }

    FuelHoldbacks holdbacks(Solution solution) {
        double reserveUsdPerKg = steps.mean()
                .map(mean -> Values.of(
                                        day.offtakes(),
                                        o -> pipeline.at(mean)
                                                .priceUsdPerKg(
                                                        solution, offtake(o).junction()))
                                .max()
                        / mean.intervals())
                .orElse(0.0);
        return new FuelHoldbacks(reserveUsdPerKg, Table.of(mw.length, day.offtakes(), (t, o) -> {
            Integer row = inletRows.get(new Entry(t, o));
            return row == null ? 0 : solution.dual(row);
        }));
    }

    /** Moves the working points to a solution. The tightness is the published day's. */
    public LinearisationError learn(Solution solution) {
        LinearisationError published = pipeline.learn(solution, step -> step.role() == TimeStep.Role.DAY);
        LinearisationError rest = pipeline.learn(solution, step -> step.role() != TimeStep.Role.DAY);
        return published.and(rest.withoutTightness());
    }

    private void outputLimits() {
        for (int t = 0; t < mw.length; t++) {
            for (int column = 0; column < mw[t].length; column++) {
                mw[t][column] = output(t, column);
            }
        }
    }

    private void pipeFlow() {
        steps.intervals().forEach(step -> burning(step, 0).write());
    }

    private void payForGas() {
        steps.intervals().forEach(step -> pipeline.at(step).payForGas());
    }

    private int output(int t, int column) {
        double wantedMw = Math.max(0, requestMw.get(t, column));
        if (purpose == Purpose.TIE && !pipeline.isSearching()) {
            return program.variable(-FREE, FREE);
        }
        int variable = program.variable(0, purpose == Purpose.CONFIRM ? wantedMw : mostMw(column, wantedMw));
        if (pipeline.isSearching() && purpose != Purpose.CONFIRM) {
            // Modes that need more burnt than was asked for may be of no use to the grid.
            Linear extraKgPerS =
                    pipeline.slacks().of(steps.intervals().get(t), YieldingLimit.Kind.EXTRA_BURN, column, FREE);
            double slope = slopeKgPerSPerMw(t, column);
            program.atMost(Linear.of(slope, variable).add(-1, extraKgPerS), slope * wantedMw);
        }
        return variable;
    }

    private double mostMw(int column, double wantedMw) {
        return Math.max(wantedMw, offtake(column).capacityMw()) * (column < day.offtakes() ? 1 : 2);
    }

    private void deployedAwards() {
        for (List<TimeStep> deployment : steps.deployments()) {
            for (TimeStep step : deployment) {
                burning(step, day.offtakes())
                        .writeUnder(pipeline.at(steps.intervals().get(step.interval())));
            }
        }
    }

    /** Adds a step of the day, with its firm demand and the fuel of one group of columns. */
    private PipeEquations burning(TimeStep step, int firstColumn) {
        PipeEquations equations = pipeline.add(step);
        int t = step.interval();
        pipeline.withdrawFirm(equations, step.now().all(Quantity.DEMAND_KG_PER_S));
        for (int column = firstColumn; column < firstColumn + day.offtakes(); column++) {
            if (step.conceded(YieldingLimit.Kind.INLET_PRESSURE, column) > 0) {
                program.equal(Linear.of(mw[t][column]), 0);
            } else {
                equations.burn(column - firstColumn, fuelKgPerS(step, column));
                inletPressure(equations, column);
            }
        }
        return equations;
    }

    /** A unit that burns needs its own least pressure. */
    private void inletPressure(PipeEquations equations, int column) {
        TimeStep step = equations.step();
        Offtake unit = offtake(column);
        OptionalDouble bar =
                burns(step.interval(), column) ? pipeline.limits().inletBar(step, unit) : OptionalDouble.empty();
        if (bar.isPresent()) {
            Linear slack = pipeline.slacks().of(step, YieldingLimit.Kind.INLET_PRESSURE, column, FREE);
            int row = program.atLeast(
                    Linear.of(equations.nodeBar(unit.junction())).add(1, slack), bar.getAsDouble());
            inletRows.put(new Entry(step.interval(), column), row);
            // With substeps, it needs that pressure from the interval's start.
            step.previous()
                    .filter(previous -> day.network().settings().substeps() > 1)
                    .ifPresent(previous -> program.atLeast(
                            Linear.of(pipeline.at(previous).nodeBar(unit.junction()))
                                    .add(1, slack),
                            bar.getAsDouble()));
        }
    }

    /** Units' costs already hold their fuel at the contract price, so the pipeline is credited with it. */
    private void contractCredit() {
        for (int t = 0; t < mw.length; t++) {
            for (int o = 0; o < day.offtakes(); o++) {
                pipeline.charge(mw[t][o], -day.network().settings().contractUsdPerKg() * slopeKgPerSPerMw(t, o));
            }
        }
    }

    /** The fuel curve's tangent at the output that the grid asks for. A unit that cannot have its no-load fuel idles. */
    private Linear fuelKgPerS(TimeStep step, int column) {
        int t = step.interval();
        double offset = offsetKgPerS(t, column);
        return Linear.of(slopeKgPerSPerMw(t, column), mw[t][column])
                .addConstant(offset)
                .add(-1, pipeline.slacks().of(step, YieldingLimit.Kind.INLET_PRESSURE, column, offset));
    }

    private Linear meanFuelKgPerS(int offtake) {
        Linear mean = new Linear();
        for (int t = 0; t < mw.length; t++) {
            mean.add(slopeKgPerSPerMw(t, offtake) / mw.length, mw[t][offtake])
                    .addConstant(offsetKgPerS(t, offtake) / mw.length);
        }
        return mean;
    }

    /** What the tangent burns at no output. */
    private double offsetKgPerS(int t, int column) {
        double atMw = requestMw.get(t, column);
        return burns(t, column) ? offtake(column).fuel().kgPerS(atMw) - slopeKgPerSPerMw(t, column) * atMw : 0;
    }

    private double slopeKgPerSPerMw(int t, int column) {
        return offtake(column).fuel().slopeKgPerSPerMw(Math.max(0, requestMw.get(t, column)));
    }

    private boolean burns(int t, int column) {
        return requestMw.get(t, column) > (purpose == Purpose.CONFIRM ? FuelCurve.IDLE_MW : LIT_MW);
    }

    private Offtake offtake(int column) {
        return day.network().offtakes().get(column % day.offtakes());
    }
}

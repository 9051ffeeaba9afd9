package org.linepack.dayahead;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.dayahead.Trajectory.Rules;
import org.linepack.gas.Cell;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.series.Quantity;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** Guesses which way gas flows in each cell: as it would, in a steady state, if pumping cost only its friction. */
final class FirstDirections {
    /** Dearer than any gas, so that the guess burns what is asked if it can. */
    private static final double FUEL_USD_PER_KG = 100;

    private FirstDirections() {}

    /** The plan's course, with every interval's cells turned as they are in the interval of most demand. */
    static Tightening of(GasDay day, Table requestMw) {
        int peak = IntStream.range(0, day.intervals())
                .boxed()
                .max(Comparator.comparingDouble(
                        t -> fuelKgPerS(day, requestMw, t).sum()
                                + day.at(t).all(Quantity.DEMAND_KG_PER_S).sum()))
                .orElseThrow();
        List<Cell> cells = day.grid().cells();
        ConicProgram program = new ConicProgram();
        Linear[] fuel = Arrays.stream(fuelKgPerS(day, requestMw, peak).toArray())
                .mapToObj(kgPerS -> {
                    int burned = program.variable(0, kgPerS);
                    program.cost(burned, -GasDay.SECONDS_PER_HOUR * FUEL_USD_PER_KG);
                    program.constantCost(GasDay.SECONDS_PER_HOUR * FUEL_USD_PER_KG * kgPerS);
                    return Linear.of(burned);
                })
                .toArray(Linear[]::new);
        Trajectory steady = Trajectory.planned(
                new Rules(program, day, 0, OptionalDouble.of(0)),
                new Tightening(cells, new Span(peak, peak + 1), (t, c) -> 1),
                Optional.empty(),
                t -> fuel);
        Stage stage = steady.at(peak);
        stage.payForGas();
        SolveResult result = new ConicSolver().solve(program, Solves.EXACT_GAP);
        Span all = new Span(0, day.intervals());
        if (result instanceof SolveResult.Infeasible) {
            return new Tightening(cells, all, (t, c) -> 1);
        }
        // Gas flows to where it is dearer. Flows near zero could point around a loop, which would block it; prices
        // cannot.
        Solution solution = Solves.ofPipeline(result);
        Values price = Values.of(day.grid().nodes(), node -> stage.priceUsdPerKg(solution, node));
        return new Tightening(
                cells,
                all,
                (t, c) -> price.get(cells.get(c).to()) - price.get(cells.get(c).from()) < 0 ? -1 : 1);
    }

    private static Values fuelKgPerS(GasDay day, Table requestMw, int t) {
        return day.fuelKgPerS(o -> Math.max(0, requestMw.get(t, o)));
    }
}

package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.gas.Cell;
import org.linepack.gas.GasGrid;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/**
 * The paper finds the least cost first, and then the least friction at that cost. This writes that pair of problems out
 * afresh, for six-bus and a fixed dispatch, and compares it with the planner's single weighted problem.
 */
class BiLevelTest {
    private static final double FREE = Double.POSITIVE_INFINITY;

    /** The cost of the second level may exceed the first's by this share, which leaves it an interior. */
    private static final double COST_ROOM = 1e-6;

    private final Case day = SixBusTest.sixBus();
    private final GasGrid grid = GasGrid.of(day.gas());
    private final int intervals = day.horizon().intervals();
    private final int[][] bar = new int[intervals][grid.nodes()];
    private final int[][] flow = new int[intervals][grid.cells().size()];

    @Test
    void theWeightedProblemGivesTheBiLevelAnswer() {
        GasPlan weighted = Plans.of(day, Method.IV_ADMM).gas();

        Solution cheapest = solve(weighted, OptionalDouble.empty());
        Solution smoothest = solve(weighted, OptionalDouble.of(cheapest.objective() * (1 + COST_ROOM)));

        Table supply = weighted.supplyKgPerS();
        double boughtUsd = Table.of(intervals, supply.elements(), (t, s) -> supply.get(t, s) * usdPerKgPerS(t, s))
                .sum();
        assertThat(boughtUsd).isCloseTo(cheapest.objective(), withinPercentage(1e-3));
        // The pair knows neither the flows before the day nor the hours after it, which shape a plan's two ends.
        for (int t = 12; t < intervals - 6 * 12; t++) {
            for (int j = 0; j < day.gas().junctions().size(); j++) {
                assertThat(weighted.junctionBar().get(t, j))
                        .as("junction %d in interval %d", j, t)
                        .isCloseTo(smoothest.value(bar[t][j]), within(0.01));
            }
        }
    }

    /** Least cost, or with a budget, least friction, for a plan's start, fuel and final linepack. */
    private Solution solve(GasPlan plan, OptionalDouble budgetUsd) {
        ConicProgram program = new ConicProgram();
        Linear costUsd = new Linear();
        GasState start = plan.initial();
        for (int t = 0; t < intervals; t++) {
            Conditions now = day.forecastAt(t);
            Linear[] net = nodes(program, t, start, plan.fuelKgPerS().row(t));
            for (int s = 0; s < day.gas().suppliers().size(); s++) {
                int supply = program.variable(0, now.supplierMaxKgPerS(s));
                net[day.gas().suppliers().get(s).junction()].add(1, supply);
                costUsd.add(usdPerKgPerS(t, s), supply);
                program.cost(supply, budgetUsd.isEmpty() ? usdPerKgPerS(t, s) : 0);
            }
            for (int c = 0; c < flow[t].length; c++) {
                program.cost(cell(program, t, start, c, net), budgetUsd.isEmpty() ? 0 : 1);
            }
            Arrays.stream(net).forEach(row -> program.equal(row, 0));
        }
        Linear finalKg = new Linear();
        for (int n = 0; n < grid.nodes(); n++) {
            finalKg.add(grid.capacityKgPerBar(n), bar[intervals - 1][n]);
        }
        program.atLeast(finalKg, plan.linepackKg().get(intervals - 1));
        budgetUsd.ifPresent(usd -> program.atMost(costUsd, usd));
        return SolveTolerances.ofGrid(new ConicSolver().solve(program, SolveTolerances.EXACT_GAP));
    }

    private Linear[] nodes(ConicProgram program, int t, GasState start, Values fuelKgPerS) {
        Conditions now = day.forecastAt(t);
        Linear[] net = new Linear[grid.nodes()];
        for (int n = 0; n < net.length; n++) {
            boolean junction = n < day.gas().junctions().size();
            bar[t][n] = junction ? program.variable(now.minBar(n), now.maxBar(n)) : program.variable(0, FREE);
            double storage = grid.capacityKgPerBar(n) / 300;
            net[n] = Linear.of(-storage, bar[t][n]).add(storage, before(bar, start.nodeBar(), t, n));
        }
        for (int d = 0; d < day.gas().demands().size(); d++) {
            net[day.gas().demands().get(d).junction()].addConstant(-now.demandKgPerS(d));
        }
        net[day.gas().offtakes().get(0).junction()].addConstant(-fuelKgPerS.get(0));
        return net;
    }

    /** Adds a cell's flow and momentum, and returns its friction. */
    private int cell(ConicProgram program, int t, GasState start, int c, Linear[] net) {
        Cell cell = grid.cells().get(c);
        int from = bar[t][cell.from()];
        int to = bar[t][cell.to()];
        int friction = program.variable(0, FREE);
        flow[t][c] = program.variable(-FREE, FREE);
        net[cell.from()].add(-1, flow[t][c]);
        net[cell.to()].add(1, flow[t][c]);
        double inertia = cell.inertia() / 300;
        program.equal(
                Linear.of(inertia, flow[t][c])
                        .add(-inertia, before(flow, start.cellKgPerS(), t, c))
                        .add(1, to)
                        .add(-1, from)
                        .add(1, friction),
                0);
        program.rotatedCone(
                Linear.of(friction),
                Linear.of(0.5, from).add(0.5, to),
                Linear.of(Math.sqrt(cell.resistance()), flow[t][c]));
        return friction;
    }

    private static Linear before(int[][] variables, Values start, int t, int element) {
        return t == 0 ? new Linear().addConstant(start.get(element)) : Linear.of(variables[t - 1][element]);
    }

    private double usdPerKgPerS(int t, int supplier) {
        return 300 * day.forecastAt(t).supplierUsdPerKg(supplier);
    }
}

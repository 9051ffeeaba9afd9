package org.linepack.dayahead.gas;

import org.linepack.dayahead.common.CouplingTerms;
import org.linepack.gas.Cell;
import org.linepack.gas.Friction;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** One cell's {@link Friction} in a program: its tangent at the step's working point, and the price of leaving that. */
final class FrictionTerm {
    /** A program with slacks has no costs. This keeps it near its working point, for each bar of friction. */
    static final double INERTIA_OF_SEARCH = 1e-3;

    /** The weight on friction, in $/h per bar. Among equally cheap plans it picks the one with the highest pressures. */
    private static final double WEIGHT = 1;

    /** A tangent that errs by less than this has held. */
    private static final double HELD_BAR = 1e-4;

    private final TimeStep step;
    private final Cell cell;
    private final int index;
    private final int flow;
    private final int[] nodeBar;
    private final Linear tangentBar;

    /** {@code flow} and {@code nodeBar} are the program's variables, and {@code index} is the cell's place in the grid. */
    FrictionTerm(TimeStep step, Cell cell, int index, int flow, int[] nodeBar) {
        this.step = step;
        this.cell = cell;
        this.index = index;
        this.flow = flow;
        this.nodeBar = nodeBar;
        double kgPerS = step.point().kgPerS(index);
        double meanBar = step.point().meanBar(cell);
        double byFlow = Friction.byFlow(cell.resistance(), step.point().slopeKgPerS(index), meanBar);
        double byMean = Friction.byMeanPressure(cell.resistance(), kgPerS, meanBar);
        tangentBar = Linear.of(byFlow, flow)
                .add(byMean / 2, nodeBar[cell.from()])
                .add(byMean / 2, nodeBar[cell.to()])
                .addConstant(Friction.lossBar(cell.resistance(), kgPerS, meanBar) - byFlow * kgPerS - byMean * meanBar);
    }

    Linear tangentBar() {
        return tangentBar;
    }

    /** Adds the weight on the size of friction, K·f²/p̄, and the price of its curvature in flow and in pressure. */
    void weigh(ConicProgram program, boolean searching) {
        WorkingPoint point = step.point();
        double meanBar = point.meanBar(cell);
        double barPerFlowSquared = cell.resistance() / meanBar;
        double sizeBar = barPerFlowSquared * point.kgPerS(index) * point.kgPerS(index);
        double weight = searching ? 0 : WEIGHT * step.intervals();
        double curvature = point.frictionValue(index) + (searching ? INERTIA_OF_SEARCH : 0);
        program.quadraticCost(flow, weight * barPerFlowSquared);
        CouplingTerms.pull(program, flow, point.kgPerS(index), curvature * barPerFlowSquared);
        for (int node : new int[] {cell.from(), cell.to()}) {
            program.cost(nodeBar[node], -weight * sizeBar / meanBar / 2);
            CouplingTerms.pull(
                    program,
                    nodeBar[node],
                    point.nodeBar(node),
                    (weight + curvature) * sizeBar / (2 * meanBar * meanBar));
        }
    }

    /** How far the tangent was from the friction at a solution. The working point notes it too. */
    LinearisationError learn(Solution solution, int momentumRow) {
        double kgPerS = solution.value(flow);
        double meanBar = Math.max(1, (solution.value(nodeBar[cell.from()]) + solution.value(nodeBar[cell.to()])) / 2);
        double plannedBar = solution.value(tangentBar);
        double errorBar = Math.abs(plannedBar - Friction.lossBar(cell.resistance(), kgPerS, meanBar));
        double value = solution.dual(momentumRow);
        double worth = errorBar * Math.max(Math.abs(value), step.point().frictionValue(index));
        double digits = LinearisationError.tightness(meanBar, kgPerS, Math.abs(plannedBar) / cell.resistance());
        step.point().weigh(index, kgPerS, value, errorBar <= HELD_BAR);
        return new LinearisationError(errorBar, errorBar, worth, 0, digits, 1);
    }
}

package org.linepack.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.linepack.dayahead.Stage.Before;
import org.linepack.gas.GasGrid;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** The pipeline over a span of intervals: the plan itself, or a deployment of awards that branches from it. */
final class Trajectory {
    /**
     * What every trajectory of one program is built with.
     *
     * @param guardBar see {@link GasDay#floorBar}
     * @param boostUsdPerBar see {@link Stage#momentum}
     */
    record Rules(ConicProgram program, GasDay day, double guardBar, OptionalDouble boostUsdPerBar) {}

    /** The stepper lets a compressor's outlet give a little when its inlet leaves the plan. */
    private static final double BRANCH_GUARD_BAR = 3e-3;

    private final GasDay day;
    private final Tightening tightening;
    private final List<Stage> stages = new ArrayList<>();
    private final Before start;

    private Trajectory(
            Rules rules,
            Tightening tightening,
            Optional<Before> first,
            IntFunction<Linear[]> fuel,
            @Nullable Trajectory plan) {
        day = rules.day();
        this.tightening = tightening;
        Optional<Before> before = first;
        for (int t = tightening.span().first(); t < tightening.span().end(); t++) {
            Stage stage = new Stage(rules.program(), day, t, rules.guardBar() + (plan == null ? 0 : BRANCH_GUARD_BAR));
            if (plan == null) {
                stage.suppliers();
            } else {
                stage.holdSetPointsOf(plan.at(t));
            }
            stage.links();
            stage.momentum(before, tightening, rules.boostUsdPerBar());
            stage.mass(before, fuel.apply(t));
            stages.add(stage);
            before = Optional.of(stage.asBefore());
        }
        start = first.orElseGet(stages.get(0)::asBefore);
    }

    /** A trajectory with set points of its own. Without an initial state, its first interval is steady. */
    static Trajectory planned(
            Rules rules, Tightening tightening, Optional<GasState> initial, IntFunction<Linear[]> fuel) {
        return new Trajectory(rules, tightening, initial.map(Before::of), fuel, null);
    }

    /** A trajectory that leaves this one, under its set points but with other fuel. */
    Trajectory branch(Rules rules, Tightening branch, IntFunction<Linear[]> fuel) {
        int first = branch.span().first();
        return new Trajectory(
                rules, branch, Optional.of(first == 0 ? start : at(first - 1).asBefore()), fuel, this);
    }

    Tightening tightening() {
        return tightening;
    }

    Stage at(int t) {
        return stages.get(t - tightening.span().first());
    }

    List<Stage> stages() {
        return stages;
    }

    /** How much the linepack grows from start to end, as a rise in the mean pressure. */
    Linear gainBar() {
        GasGrid grid = day.grid();
        double totalKgPerBar = Values.of(grid.nodes(), grid::capacityKgPerBar).sum();
        Linear gain = new Linear();
        for (int node = 0; node < grid.nodes(); node++) {
            if (grid.capacityKgPerBar(node) > 0) {
                double share = grid.capacityKgPerBar(node) / totalKgPerBar;
                gain.add(share, stages.get(stages.size() - 1).nodeBar(node))
                        .add(-share, start.nodeBar().apply(node));
            }
        }
        return gain;
    }

    Flows read(Solution solution) {
        return new Flows(
                table(stage -> stage.nodeBar(solution)),
                table(stage -> stage.cellKgPerS(solution)),
                table(stage -> stage.frictionBar(solution)),
                Table.of(
                        stages.size(),
                        day.grid().cells().size(),
                        (row, c) ->
                                tightening.direction(row, c) * stages.get(row).momentumDual(solution, c)),
                table(stage -> stage.supplyKgPerS(solution)));
    }

    private Table table(Function<Stage, Values> row) {
        return new Table(stages.stream().map(row).toList());
    }
}

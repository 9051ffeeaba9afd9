package org.linepack.dayahead;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.gas.FuelCut;
import org.linepack.gas.GasGrid;
import org.linepack.gas.GasStepper;
import org.linepack.gas.StepResult;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;

/** Runs a plan through the nonlinear stepper, which shares nothing with the optimiser but the grid. */
final class Certificate {
    /** How closely the stepper must reproduce every planned pressure. */
    private static final double AGREEMENT_BAR = 0.01;

    private static final int REFINEMENT = 4;

    /** The widest gap to the plan, and the first thing that went wrong. */
    private record Run(double gapBar, String gap, Optional<String> cut, boolean finished) {}

    private Certificate() {}

    /** Why a plan is not certified: nothing if its pressures are reproduced and all its fuel and heat arrive. */
    static List<String> faults(GasDay day, GasPlan plan) {
        Run run = run(day, plan, new GasStepper(day.grid(), 1), plan.initial());
        return Stream.concat(run.cut().stream(), run.gapBar() > AGREEMENT_BAR ? Stream.of(run.gap()) : Stream.empty())
                .toList();
    }

    /** The widest gap to a run on a grid four times finer in space and time: what the grid itself costs. */
    static OptionalDouble refinedErrorBar(GasDay day, GasPlan plan) {
        GasGrid fine = GasGrid.refined(day.network(), REFINEMENT);
        // Cuts would hold a junction at its limit, and hide the error just where it matters.
        GasStepper stepper = new GasStepper(fine, REFINEMENT).withoutCuts();
        Run run = run(day, plan, stepper, fine.carry(plan.initial(), day.grid()));
        return run.finished() ? OptionalDouble.of(run.gapBar()) : OptionalDouble.empty();
    }

    private static Run run(GasDay day, GasPlan plan, GasStepper stepper, GasState initial) {
        GasState state = initial;
        double gapBar = 0;
        String gap = "";
        Optional<String> cut = Optional.empty();
        for (int t = 0; t < day.intervals(); t++) {
            StepResult result =
                    stepper.step(state, day.inputs(plan, t, plan.fuelKgPerS().row(t)));
            if (result instanceof StepResult.Failed failed) {
                String cause = "the stepper fails at " + failed.place() + " at "
                        + day.horizon().clock(t) + ": " + failed.cause();
                return new Run(gapBar, gap, Optional.of(cause), false);
            }
            StepResult.Stepped stepped = (StepResult.Stepped) result;
            state = stepped.state();
            cut = cut.isPresent() ? cut : firstCut(day, plan, t, stepped);
            for (int j = 0; j < plan.junctionBar().elements(); j++) {
                double bar = state.nodeBar().get(j);
                double plannedBar = plan.junctionBar().get(t, j);
                if (Math.abs(bar - plannedBar) > gapBar) {
                    gapBar = Math.abs(bar - plannedBar);
                    gap = gapBar <= AGREEMENT_BAR
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    "the stepper finds %.3f bar in %s, where the plan has %.3f",
                                    bar,
                                    day.place(j, t),
                                    plannedBar);
                }
            }
        }
        return new Run(gapBar, gap, cut, true);
    }

    private static Optional<String> firstCut(GasDay day, GasPlan plan, int t, StepResult.Stepped stepped) {
        if (!stepped.cuts().isEmpty()) {
            FuelCut cut = stepped.cuts().get(0);
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the stepper gives %s only %.4f of its %.4f kg/s of fuel, to hold %s",
                    day.network().offtakes().get(cut.offtake()).id(),
                    stepped.fuelKgPerS().get(cut.offtake()),
                    plan.fuelKgPerS().get(t, cut.offtake()),
                    day.place(cut.junction(), t)));
        }
        List<Demand> demands = day.network().demands();
        return IntStream.range(0, demands.size())
                .filter(d -> stepped.heatCutKgPerS().get(d) > 0)
                .mapToObj(d -> "the stepper cuts demand " + demands.get(d).id() + " to hold "
                        + day.place(demands.get(d).junction(), t))
                .findFirst();
    }
}

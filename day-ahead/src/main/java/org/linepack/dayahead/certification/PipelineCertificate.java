package org.linepack.dayahead.certification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.gas.FuelCut;
import org.linepack.gas.GasGrid;
import org.linepack.gas.GasStepper;
import org.linepack.gas.LinkLaw;
import org.linepack.gas.StepResult;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;

/**
 * A plan that has been run through the nonlinear stepper, as the replay will run it. Its pressures and supplies are the
 * stepper's own.
 *
 * @param steps by interval; fewer if the stepper failed
 * @param faults none if all fuel and heat arrive, no junction is over its limit, and the plan reproduces itself
 */
public record PipelineCertificate(GasPlan plan, List<Stepped> steps, List<String> faults) {
    /** How closely the stepper must reproduce every planned pressure. */
    public static final double AGREEMENT_BAR = 0.01;

    /** A junction may pass its highest pressure by this share, with a note, if nothing can prevent it. */
    public static final double MOST_OVERPRESSURE = 0.01;

    /** A set point that is reached this well stays. The stepper's links give by half of it, and would never rest. */
    private static final double REPRODUCED_BAR = 2e-3;

    private static final int MOST_STEPS = 20;
    private static final int REFINEMENT = 4;

    /** Makes some set points into a plan, and steps that. */
    public static PipelineCertificate of(GasDay day, GasPlan setPoints) {
        GasPlan plan = reachable(day, setPoints);
        List<StepResult> results = day.stepper(plan).run();
        List<Stepped> steps = stepped(results);
        Optional<String> fault = failure(day, results)
                .or(() -> firstCut(day, plan.fuelKgPerS(), steps))
                .or(() -> drift(day, plan, steps))
                .or(() -> overpressure(day, plan));
        return new PipelineCertificate(plan, steps, fault.stream().toList());
    }

    /**
     * Replaces each interval's set points by the pressures and supplies that they lead to. With substeps, that changes
     * the way there, so it is repeated.
     */
    private static GasPlan reachable(GasDay day, GasPlan setPoints) {
        List<Values> bar = new ArrayList<>(setPoints.junctionBar().rows());
        List<Values> kgPerS = new ArrayList<>(setPoints.supplyKgPerS().rows());
        double[] linepackKg = new double[day.intervals()];
        Supplier<GasPlan> plan = () -> new GasPlan(
                setPoints.initial(),
                new Table(bar),
                new Table(kgPerS),
                setPoints.fuelKgPerS(),
                setPoints.priceUsdPerKg(),
                Values.of(linepackKg));
        GasState state = setPoints.initial();
        for (int t = 0; t < day.intervals(); t++) {
            GasState before = state;
            for (int tries = 1; tries <= MOST_STEPS; tries++) {
                if (!(day.stepper(plan.get())
                                .step(t, before, setPoints.fuelKgPerS().row(t))
                        instanceof Stepped step)) {
                    return plan.get();
                }
                state = step.state();
                linepackKg[t] = step.linepackKg();
                Values reachedBar = Values.of(day.junctions(), state.nodeBar()::get);
                if (tries == MOST_STEPS || (tries > 1 && gapBar(day, bar.get(t), step) <= REPRODUCED_BAR)) {
                    break;
                }
                Values setBar = bar.get(t);
                double keptBar = tries == 1 ? 0 : REPRODUCED_BAR;
                bar.set(
                        t,
                        Values.of(
                                day.junctions(),
                                j -> Math.abs(setBar.get(j) - reachedBar.get(j)) <= keptBar
                                        ? setBar.get(j)
                                        : reachedBar.get(j)));
                kgPerS.set(t, step.supplyKgPerS());
            }
        }
        return plan.get();
    }

    private static Optional<String> drift(GasDay day, GasPlan plan, List<Stepped> steps) {
        double gapBar = Values.of(
                        steps.size(), t -> gapBar(day, plan.junctionBar().row(t), steps.get(t)))
                .max();
        return gapBar > AGREEMENT_BAR
                ? Optional.of(PlanNotes.format("the stepper's pressures are up to %.3f bar from the plan's", gapBar))
                : Optional.empty();
    }

    /** The pressures that some set points give if nothing is cut, for as long as the stepper finds any. */
    public static Table uncutBar(GasDay day, GasPlan setPoints) {
        return junctionBar(day, stepped(day.stepper(setPoints).withoutCuts().run()));
    }

    /** The plan whose pressures and supplies are those of some steps. */
    static GasPlan plan(GasDay day, GasPlan setPoints, List<Stepped> steps) {
        return new GasPlan(
                setPoints.initial(),
                junctionBar(day, steps),
                new Table(steps.stream().map(Stepped::supplyKgPerS).toList()),
                setPoints.fuelKgPerS(),
                setPoints.priceUsdPerKg(),
                Values.of(steps.size(), t -> steps.get(t).linepackKg()));
    }

    public boolean holds() {
        return faults.isEmpty();
    }

    public GasState before(int interval) {
        return interval == 0 ? plan.initial() : steps.get(interval - 1).state();
    }

    /** The widest gap to a run on a grid four times finer in space and time: what the grid itself costs. */
    public OptionalDouble refinedErrorBar(GasDay day) {
        GasGrid fine = GasGrid.refined(day.network(), REFINEMENT);
        // Cuts would hold a junction at its limit, and hide the error just where it matters.
        GasStepper stepper =
                new GasStepper(fine, REFINEMENT * day.network().settings().substeps()).withoutCuts();
        List<Stepped> refined = stepped(day.stepper(plan).on(stepper).run(fine.carry(plan.initial(), day.grid())));
        return refined.size() < day.intervals()
                ? OptionalDouble.empty()
                : OptionalDouble.of(gapBar(plan.junctionBar(), junctionBar(day, refined)));
    }

    private static List<Stepped> stepped(List<StepResult> results) {
        return results.stream()
                .filter(Stepped.class::isInstance)
                .map(Stepped.class::cast)
                .toList();
    }

    private static Table junctionBar(GasDay day, List<Stepped> steps) {
        return Table.of(
                steps.size(),
                day.junctions(),
                (t, j) -> steps.get(t).state().nodeBar().get(j));
    }

    /** A junction that no pipe touches and no gas passes has no pressure to speak of, so it does not count. */
    private static double gapBar(GasDay day, Values plannedBar, Stepped step) {
        GasNetwork network = day.network();
        double[] kgPerS = new double[day.junctions()];
        for (int s = 0; s < network.suppliers().size(); s++) {
            kgPerS[network.suppliers().get(s).junction()] += step.supplyKgPerS().get(s);
        }
        List<LinkLaw> links = LinkLaw.all(network, day.at(0));
        for (int l = 0; l < links.size(); l++) {
            kgPerS[links.get(l).from()] += Math.abs(step.linkKgPerS().get(l));
            kgPerS[links.get(l).to()] += Math.abs(step.linkKgPerS().get(l));
        }
        network.resistors()
                .forEach(resistor -> kgPerS[resistor.from()] = kgPerS[resistor.to()] = Double.POSITIVE_INFINITY);
        return Values.of(
                        day.junctions(),
                        j -> day.grid().capacityKgPerBar(j) == 0
                                        && kgPerS[j] < SolveTolerances.ROUNDING * day.typicalKgPerS()
                                ? 0
                                : Math.abs(plannedBar.get(j)
                                        - step.state().nodeBar().get(j)))
                .max();
    }

    private static double gapBar(Table one, Table other) {
        return Values.of(one.intervals(), t -> gapBar(one.row(t), other.row(t))).max();
    }

    private static double gapBar(Values one, Values other) {
        return Values.of(one.size(), j -> Math.abs(one.get(j) - other.get(j))).max();
    }

    private static Optional<String> failure(GasDay day, List<StepResult> results) {
        int last = results.size() - 1;
        return results.get(last) instanceof StepResult.Failed failed
                ? Optional.of("the stepper fails at " + failed.place() + " at "
                        + day.horizon().clock(last) + ": " + failed.cause())
                : Optional.empty();
    }

    private static Optional<String> firstCut(GasDay day, Table askedKgPerS, List<Stepped> steps) {
        List<Demand> demands = day.network().demands();
        for (int t = 0; t < steps.size(); t++) {
            Stepped step = steps.get(t);
            for (int d = 0; d < demands.size(); d++) {
                if (step.heatCutKgPerS().get(d) > 0) {
                    return Optional.of(
                            "the stepper cuts demand " + demands.get(d).id() + " to hold "
                                    + day.place(demands.get(d).junction(), t));
                }
            }
            if (!step.cuts().isEmpty()) {
                FuelCut cut = step.cuts().get(0);
                return Optional.of(PlanNotes.format(
                        "the stepper gives %s only %.4f of its %.4f kg/s of fuel, to hold %s",
                        day.network().offtakes().get(cut.offtake()).id(),
                        step.fuelKgPerS().get(cut.offtake()),
                        askedKgPerS.get(t, cut.offtake()),
                        day.place(cut.junction(), t)));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> overpressure(GasDay day, GasPlan plan) {
        for (int t = 0; t < day.intervals(); t++) {
            for (int j = 0; j < day.junctions(); j++) {
                double bar = plan.junctionBar().get(t, j);
                if (bar > (1 + MOST_OVERPRESSURE) * day.ceilingBar(t, j) + AGREEMENT_BAR) {
                    return Optional.of(PlanNotes.format(
                            "the stepper finds %.2f bar in %s, whose maxBar is %.2f",
                            bar, day.place(j, t), day.at(t).maxBar(j)));
                }
            }
        }
        return Optional.empty();
    }
}

package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.linepack.gas.PlanStepper;
import org.linepack.gas.StepResult;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;

/** Finds the suppliers whose set points kept back gas while fuel or heat was cut, by stepping the day with each raised. */
public final class HeldBackSupply {
    /** Almost any set point could be a little higher. One is named if that avoids this much of the cut. */
    private static final double WORTH_NAMING_PERCENT = 10;

    /** A supplier this close to its greatest flow has nothing to spare. */
    private static final double FLAT_OUT_SHARE = 0.999;

    /** A set point this close to its junction's highest pressure is at it, as far as an operator can tell. */
    private static final double ROOM_BAR = 0.1;

    /**
     * A set point that held gas back.
     *
     * @param supplier empty for all of them, when they hold their planned flows instead of pressures
     * @param interval the one with the largest cut in which it had gas and pressure to spare
     * @param setBar its set point then; NaN if it holds a flow
     * @param raisedBar what that was raised to
     * @param avoidedPercent how much less fuel and heat the day then cuts
     */
    public record Finding(OptionalInt supplier, int interval, double setBar, double raisedBar, double avoidedPercent) {}

    private final Case day;
    private final GasPlan plan;
    private final List<Conditions> conditions;
    private final List<Stepped> steps;

    private HeldBackSupply(Case day, GasPlan plan) {
        this.day = day;
        this.plan = plan;
        conditions = day.forecast().over(day.horizon());
        steps = steps(day, plan);
    }

    /**
     * The set points to blame, the one that would have avoided most first.
     *
     * @param day with the conditions that were measured as its forecast
     * @param plan with the fuel that was wanted in place of the fuel that was planned
     */
    public static List<Finding> find(Case day, GasPlan plan) {
        return new HeldBackSupply(day, plan).findings();
    }

    private List<Finding> findings() {
        List<PipelineControl> suppliers = PipelineControl.suppliers(day.gas());
        List<Finding> findings = new ArrayList<>();
        if (holdsFlows()) {
            IntStream.range(0, suppliers.size())
                    .mapToObj(this::worstWithGasToSpare)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .flatMap(t -> avoidedPercent(new RelaxedPipeline(Direction.UP, List.of(), List.of(), 0))
                            .map(percent -> new Finding(OptionalInt.empty(), t, Double.NaN, Double.NaN, percent)))
                    .ifPresent(findings::add);
        } else {
            for (int s = 0; s < suppliers.size(); s++) {
                int supplier = s;
                worstWithGasToSpare(s)
                        .flatMap(t -> raised(supplier, suppliers.get(supplier), t))
                        .ifPresent(findings::add);
            }
        }
        return findings.stream()
                .filter(finding -> finding.avoidedPercent() >= WORTH_NAMING_PERCENT)
                .sorted(Comparator.comparingDouble(Finding::avoidedPercent).reversed())
                .toList();
    }

    private Optional<Integer> worstWithGasToSpare(int supplier) {
        return IntStream.range(0, steps.size())
                .filter(t -> cutKgPerS(steps, t) > 0
                        && steps.get(t).supplyKgPerS().get(supplier)
                                < FLAT_OUT_SHARE * conditions.get(t).supplierMaxKgPerS(supplier))
                .filter(t -> !isResponsive()
                        || conditions.get(t).supplierBar(supplier).isPresent())
                .filter(t ->
                        holdsFlows() || setBar(supplier, t) < conditions.get(t).maxBar(junction(supplier)) - ROOM_BAR)
                .boxed()
                .max(Comparator.comparingDouble(t -> cutKgPerS(steps, t)));
    }

    /** Such an operator has already moved every set point that the case leaves free. */
    private boolean isResponsive() {
        return day.settings().replay().gasControl() == GasControl.RESPONSIVE;
    }

    private boolean holdsFlows() {
        return day.settings().replay().gasControl() == GasControl.FLOW;
    }

    private double setBar(int supplier, int interval) {
        return conditions
                .get(interval)
                .supplierBar(supplier)
                .orElse(plan.junctionBar().get(interval, junction(supplier)));
    }

    private int junction(int supplier) {
        return day.gas().suppliers().get(supplier).junction();
    }

    /** With the set point as high as the pressure limits allow. */
    private Optional<Finding> raised(int supplier, PipelineControl control, int interval) {
        double setBar = setBar(supplier, interval);
        for (double reach : RelaxedPipeline.REACHES) {
            RelaxedPipeline relaxation = new RelaxedPipeline(Direction.UP, List.of(control), List.of(), reach);
            Optional<Double> percent = avoidedPercent(relaxation);
            if (percent.isPresent()) {
                double raisedBar =
                        relaxation.applyTo(plan, conditions).junctionBar().get(interval, control.junction());
                return Optional.of(new Finding(OptionalInt.of(supplier), interval, setBar, raisedBar, percent.get()))
                        .filter(finding -> raisedBar > setBar);
            }
        }
        return Optional.empty();
    }

    /** Empty if the relaxed day cannot be stepped as far, or passes a pressure limit. */
    private Optional<Double> avoidedPercent(RelaxedPipeline relaxation) {
        List<Stepped> relaxed = steps(relaxation.applyTo(day), relaxation.applyTo(plan, conditions));
        boolean isAllowed = relaxed.size() >= steps.size()
                && IntStream.range(0, steps.size())
                        .allMatch(t -> RelaxedPipeline.keepsLimits(
                                day.gas().junctions().size(),
                                conditions.get(t),
                                steps.get(t).state().nodeBar(),
                                relaxed.get(t).state().nodeBar()));
        return isAllowed ? Optional.of(100 * (1 - allCutKgPerS(relaxed) / allCutKgPerS(steps))) : Optional.empty();
    }

    private double allCutKgPerS(List<Stepped> taken) {
        return IntStream.range(0, steps.size())
                .mapToDouble(t -> cutKgPerS(taken, t))
                .sum();
    }

    private double cutKgPerS(List<Stepped> taken, int interval) {
        Stepped step = taken.get(interval);
        return step.heatCutKgPerS().sum()
                + step.cuts().stream()
                        .mapToDouble(cut -> plan.fuelKgPerS().get(interval, cut.offtake())
                                - step.fuelKgPerS().get(cut.offtake()))
                        .sum();
    }

    private static List<Stepped> steps(Case day, GasPlan plan) {
        List<Stepped> steps = new ArrayList<>();
        for (StepResult result : new PlanStepper(day, plan).run()) {
            if (result instanceof Stepped stepped) {
                steps.add(stepped);
            }
        }
        return steps;
    }
}

package org.linepack.model.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The figures of a plan.
 *
 * @param method {@code iv-admm}, {@code admm}, {@code central}, or {@code schedule} for a market's own
 * @param converged whether the two sides agreed; if not, a certified plan is usable but may not be the cheapest
 * @param certified whether the nonlinear stepper reproduced the plan; true for a case with no pipeline
 * @param pipeline absent for a case with no pipeline
 * @param guaranteeCostUsd what {@code frp.deliverable} adds to the cost; absent when it is off
 * @param faults why the plan is not certified, each naming a unit or a junction and a time
 * @param notes all that the plan gave up or fell back on
 */
public record PlanSummary(
        String method,
        boolean converged,
        boolean certified,
        int iterations,
        double totalCostUsd,
        Energy energy,
        Optional<Pipeline> pipeline,
        OptionalDouble guaranteeCostUsd,
        List<String> faults,
        double seconds,
        List<PlanNote> notes) {

    /** The day's totals. The FRP shortfall is up and down together. */
    public record Energy(double thermalMwh, double shedMwh, double curtailedMwh, double frpShortfallMwh) {}

    /**
     * The fuel, and how far the plan's pressures can be trusted.
     *
     * @param tightnessMean the paper's tightness ratio: the mean number of digits to which a cell's cone is tight
     * @param worstSlackBar the most friction that any cell has beyond what its flow causes
     * @param refinedErrorBar the largest gap to a run on a grid four times finer in space and time, if that ran
     */
    public record Pipeline(
            double fuelKg,
            double minPressureBar,
            double tightnessMean,
            double worstSlackBar,
            OptionalDouble refinedErrorBar) {}

    public PlanSummary {
        faults = List.copyOf(faults);
        notes = List.copyOf(notes);
    }

    /** The figures of a plan that has no notes. */
    public PlanSummary(
            String method,
            boolean converged,
            boolean certified,
            int iterations,
            double totalCostUsd,
            Energy energy,
            Optional<Pipeline> pipeline,
            OptionalDouble guaranteeCostUsd,
            List<String> faults,
            double seconds) {
        this(
                method,
                converged,
                certified,
                iterations,
                totalCostUsd,
                energy,
                pipeline,
                guaranteeCostUsd,
                faults,
                seconds,
                List.of());
    }
}

package org.linepack.gas;

import java.util.List;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;

/** The outcome of a step: a converged state with positive pressures, or the reason that there is none. */
public sealed interface StepResult {
    /**
     * The state at the interval's end, and the mean flows during it.
     *
     * @param fuelKgPerS by offtake; exactly the request unless the offtake is among the cuts
     * @param heatCutKgPerS by demand; exactly zero where it is served
     * @param supplyKgPerS by supplier
     * @param heatKgPerS all the demand that was served
     * @param massErrorKg the gain in linepack, less all that entered, plus all that left
     * @param linkKgPerS through the compressors, then the regulators, then the valves
     */
    record Stepped(
            GasState state,
            Values fuelKgPerS,
            Values heatCutKgPerS,
            Values supplyKgPerS,
            double heatKgPerS,
            double linepackKg,
            double massErrorKg,
            List<FuelCut> cuts,
            Values linkKgPerS)
            implements StepResult {
        public Stepped {
            cuts = List.copyOf(cuts);
        }

        /** A step whose links' flows are not known. */
        public Stepped(
                GasState state,
                Values fuelKgPerS,
                Values heatCutKgPerS,
                Values supplyKgPerS,
                double heatKgPerS,
                double linepackKg,
                double massErrorKg,
                List<FuelCut> cuts) {
            this(
                    state,
                    fuelKgPerS,
                    heatCutKgPerS,
                    supplyKgPerS,
                    heatKgPerS,
                    linepackKg,
                    massErrorKg,
                    cuts,
                    Values.EMPTY);
        }

        /** This step as the answer to a larger request. */
        Stepped withCuts(List<FuelCut> made) {
            return new Stepped(
                    state,
                    fuelKgPerS,
                    heatCutKgPerS,
                    supplyKgPerS,
                    heatKgPerS,
                    linepackKg,
                    massErrorKg,
                    made,
                    linkKgPerS);
        }
    }

    /**
     * The equations have no solution, or it was not found.
     *
     * @param place such as {@code junction a} or {@code pipe ba}
     */
    record Failed(String place, String cause) implements StepResult {}
}

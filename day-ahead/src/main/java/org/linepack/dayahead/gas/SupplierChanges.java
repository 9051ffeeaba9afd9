package org.linepack.dayahead.gas;

import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GasDay;
import org.linepack.model.Horizon;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;

/** Keeps suppliers' planned flows steady: within {@code maxChangeKgPerSPerHour}, and by preference well within. */
final class SupplierChanges {
    /** A change of up to this share of the pipeline's typical flow in an interval is calm, and costs nothing. */
    private static final double CALM_SHARE = 0.015;

    /** A further change by the whole typical flow counts as this price on that flow, in $/kg. It grows as the square. */
    private static final double UNREST_USD_PER_KG = 1;

    private static final double FREE = Double.POSITIVE_INFINITY;

    private final PipelineProgram pipeline;
    private final GasDay day;

    SupplierChanges(PipelineProgram pipeline, GasDay day) {
        this.pipeline = pipeline;
        this.day = day;
    }

    void limit(DaySteps steps) {
        Stream.concat(steps.intervals().stream(), steps.tail().stream()).forEach(step -> {
            for (int s = 0; s < day.network().suppliers().size(); s++) {
                int supplier = s;
                kgPerSBefore(s, step).ifPresent(before -> limit(supplier, before, step));
            }
        });
    }

    /** Nothing across an outage or the end of one, which is no planned change. */
    private Optional<Linear> kgPerSBefore(int supplier, TimeStep step) {
        if (step.now().supplierMaxKgPerS(supplier) == 0) {
            return Optional.empty();
        }
        if (step.interval() == 0 && day.initialSupplyKgPerS(supplier).isPresent()) {
            return day.initialSupplyKgPerS(supplier).map(new Linear()::addConstant);
        }
        return step.previous()
                .filter(previous -> previous.now().supplierMaxKgPerS(supplier) > 0)
                .map(previous -> Linear.of(pipeline.at(previous).supplyKgPerS(supplier)));
    }

    private void limit(int supplier, Linear beforeKgPerS, TimeStep step) {
        ConicProgram program = pipeline.program();
        double mostKgPerS = day.network().suppliers().get(supplier).maxChangeKgPerSPerHour() * Horizon.INTERVAL_HOURS;
        boolean limited = mostKgPerS < FREE && step.role() == TimeStep.Role.DAY;
        // A held pressure leaves the flow to the withdrawals, and they should not pay for a preference.
        boolean preferred = step.now().supplierBar(supplier).isEmpty() && !pipeline.isSearching();
        if (!limited && !preferred) {
            return;
        }
        int changeKgPerS = program.variable(-FREE, FREE);
        program.equal(
                Linear.of(changeKgPerS)
                        .add(-1, pipeline.at(step).supplyKgPerS(supplier))
                        .add(1, beforeKgPerS),
                0);
        if (preferred) {
            double calmKgPerS = CALM_SHARE * day.typicalKgPerS() * step.intervals();
            int excessKgPerS = program.variable(-FREE, FREE);
            program.equal(
                    Linear.of(program.variable(-calmKgPerS, calmKgPerS))
                            .add(1, excessKgPerS)
                            .add(-1, changeKgPerS),
                    0);
            program.quadraticCost(
                    excessKgPerS, GasDay.SECONDS_PER_HOUR * UNREST_USD_PER_KG / day.typicalKgPerS() / step.intervals());
        }
        if (limited) {
            Linear slack = pipeline.slacks().of(step, YieldingLimit.Kind.FLOW_CHANGE, supplier, FREE);
            double allowedKgPerS = mostKgPerS + step.conceded(YieldingLimit.Kind.FLOW_CHANGE, supplier);
            program.atMost(Linear.of(changeKgPerS).add(-1, slack), allowedKgPerS);
            program.atLeast(Linear.of(changeKgPerS).add(1, slack), -allowedKgPerS);
        }
    }
}

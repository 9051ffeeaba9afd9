package org.linepack.app.stream;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.service.GridOperator;
import org.linepack.dayahead.service.PipelineOperator;
import org.linepack.events.Operator;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.Plan;

/** Plans one operator's half of a day, with the other operator's planner across a broker. */
public final class TwoOperators {
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmm'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Case day;
    private final String run;

    /**
     * Prepares to plan a day.
     *
     * @param runId by which the two planners find each other; if empty, they do so by the day's first instant
     */
    public TwoOperators(Case day, Optional<String> runId) {
        this.day = day;
        run = RunOptions.checkedId(
                runId.orElseGet(() -> "day-" + START.format(day.horizon().start())));
        if (GridOperator.fuelledUnits(day).isEmpty()) {
            throw new InputException(
                    day.name(), "it has no gas-fired unit to agree on; 'linepack plan' plans it alone");
        }
    }

    public Plan planGrid(KafkaTransport transport, Method method, PlanListener listener) {
        if (day.power().isEmpty()) {
            throw new InputException(day.name(), "it has no grid, so it is a case for the gas-planner");
        }
        if (method == Method.CENTRAL) {
            throw new InputException("--method", "central needs both networks in one process; use iv-admm or admm");
        }
        try (KafkaWire wire = new KafkaWire(transport.ready(), run, Operator.PIPELINE)) {
            return new GridOperator(day, run, UUID.randomUUID().toString(), wire).plan(method, listener);
        }
    }

    public Plan planPipeline(KafkaTransport transport, PlanListener listener) {
        if (day.gas().isEmpty()) {
            throw new InputException(day.name(), "it has no pipeline, so it is a case for the power-planner");
        }
        try (KafkaWire wire = new KafkaWire(transport.ready(), run, Operator.GRID)) {
            return new PipelineOperator(day, run, wire).plan(listener);
        }
    }
}

package org.linepack.app.text;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.events.ContractResult;
import org.linepack.events.Nominated;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Schedule;
import org.linepack.schemas.ContractResults;

/** What each gas contract did in a replay. One that went as nominated gets no sentence. */
final class ContractText {
    private ContractText() {}

    static List<String> lines(Case day, Schedule schedule, List<PowerResult> grid) {
        List<List<ContractResult>> planned = ContractResults.planned(day, schedule);
        List<List<ContractResult>> all =
                grid.stream().map(PowerResult::getContracts).toList();
        List<String> lines = new ArrayList<>();
        for (int c = 0; c < all.get(0).size(); c++) {
            int contract = c;
            IntFunction<ContractResult> at = t -> all.get(t).get(contract);
            List<String> clauses = new ArrayList<>();
            CliText.when(
                            day.horizon(),
                            t -> at.apply(t).getScheduledKgPerS() < at.apply(t).getNominatedKgPerS())
                    .ifPresent(when -> clauses.add("was curtailed " + when));
            CliText.when(day.horizon(), t -> at.apply(t).getRefusedKgPerS() > 0)
                    .ifPresent(when -> clauses.add("had no more gas for "
                            + CliText.list(day.gas().contracts().get(contract).units()) + " " + when));
            CliText.when(day.horizon(), t -> at.apply(t).getOverrunKg() > 0)
                    .ifPresent(when -> clauses.add(CliText.format(
                            "was overrun by %,.0f kg %s, for %s",
                            ContractResults.sum(all, contract, ContractResult::getOverrunKg),
                            when,
                            CliText.usd(ContractResults.sum(all, contract, ContractResult::getOverrunCostUsd)))));
            renominations(day.horizon(), at, t -> planned.get(t).get(contract)).ifPresent(clauses::add);
            if (!clauses.isEmpty()) {
                lines.add("Contract " + day.gas().contracts().get(c).id() + " " + String.join("; it ", clauses) + ".");
            }
        }
        return lines;
    }

    /** A rate that stands after an interval and did not before it, or in the plan, was asked for in that interval. */
    private static Optional<String> renominations(
            Horizon horizon, IntFunction<ContractResult> at, IntFunction<ContractResult> planned) {
        Stream<Nominated> first = at.apply(0).getNominations().stream().filter(one -> {
            int from = flows(horizon, one);
            return from > 0
                    && from < horizon.intervals()
                    && one.getKgPerS() > planned.apply(from).getNominatedKgPerS();
        });
        Stream<Nominated> later = IntStream.range(1, horizon.intervals())
                .boxed()
                .flatMap(t -> at.apply(t).getNominations().stream()
                        .filter(one -> !at.apply(t - 1).getNominations().contains(one)));
        List<String> raises = Stream.concat(first, later)
                .map(one -> CliText.format(
                        "%.2f kg/s from %s (%s)", one.getKgPerS(), horizon.clock(flows(horizon, one)), one.getCycle()))
                .toList();
        return raises.isEmpty() ? Optional.empty() : Optional.of("was raised to " + CliText.list(raises));
    }

    private static int flows(Horizon horizon, Nominated rate) {
        return horizon.intervalFrom(OffsetDateTime.parse(rate.getFrom()).toInstant());
    }
}

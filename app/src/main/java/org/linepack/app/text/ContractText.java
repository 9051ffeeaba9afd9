package org.linepack.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.linepack.events.ContractResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Schedule;
import org.linepack.schemas.ContractResults;
import org.linepack.schemas.ContractResults.Renomination;

/** What each gas contract did in a replay. One that went as nominated gets no sentence. */
final class ContractText {
    private ContractText() {}

    static List<String> lines(Case day, Schedule schedule, List<PowerResult> grid) {
        List<List<ContractResult>> all =
                grid.stream().map(PowerResult::getContracts).toList();
        List<Renomination> renominations = ContractResults.renominations(day, schedule, all);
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
            raised(day.horizon(), renominations.stream().filter(one -> one.contract() == contract))
                    .ifPresent(clauses::add);
            if (!clauses.isEmpty()) {
                lines.add("Contract " + day.gas().contracts().get(c).id() + " " + String.join("; it ", clauses) + ".");
            }
        }
        return lines;
    }

    private static Optional<String> raised(Horizon horizon, Stream<Renomination> renominations) {
        List<String> raises = renominations
                .map(one -> CliText.format(
                        "%.2f kg/s from %s (%s)",
                        one.rate().getKgPerS(),
                        horizon.clock(one.flowsFrom()),
                        one.rate().getCycle()))
                .toList();
        return raises.isEmpty() ? Optional.empty() : Optional.of("was raised to " + CliText.list(raises));
    }
}

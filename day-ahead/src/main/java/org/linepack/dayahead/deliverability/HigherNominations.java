package org.linepack.dayahead.deliverability;

import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.deliverability.ContractLimits.Overtake;
import org.linepack.dayahead.deliverability.RemedySearch.Trial;
import org.linepack.model.Horizon;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.contract.GasDaySpan;
import org.linepack.model.contract.Nomination;

/** The remedy of nominating more, within its daily limit, on each contract that a window's awards would overtake. */
final class HigherNominations {
    /** Rates are named to a hundredth, so those are the rates that are tested. */
    private static final double STEPS_IN_KG_PER_S = 100;

    private HigherNominations() {}

    static Optional<Trial> find(PlannedNetworks networks, WindowResult before) {
        TestedAwards window = before.window();
        RemedyDraft draft = RemedyDraft.NOTHING;
        for (Overtake overtake :
                networks.contractLimits(window).overtaken(window.wholeShares()).toList()) {
            ContractDay terms = overtake.takes().terms();
            for (GasDaySpan gasDay :
                    overtake.intervals().mapToObj(terms::gasDayOf).distinct().toList()) {
                draft = draft.and(raised(networks.day().horizon(), overtake, gasDay));
            }
        }
        return draft.changes().isEmpty()
                ? Optional.empty()
                : Optional.of(new Trial(
                        draft,
                        networks.withContractsOf(draft.remedy().applyTo(networks.day()))
                                .test(window)));
    }

    private static RemedyDraft raised(Horizon horizon, Overtake overtake, GasDaySpan gasDay) {
        ContractDay terms = overtake.takes().terms();
        TestedAwards window = overtake.limits().window();
        int first = Math.max(window.start(), gasDay.first());
        int end = Math.min(window.end() + 1, gasDay.end());
        double neededKgPerS = terms.rateFor(gasDay, first, end, t -> overtake.neededKgPerS(t, window.wholeShares()));
        double kgPerS = Math.min(
                gasDay.mostKgPerS(),
                Math.ceil(STEPS_IN_KG_PER_S * (neededKgPerS - ContractDay.ROUNDING_KG_PER_S / 1000))
                        / STEPS_IN_KG_PER_S);
        Nomination planned = terms.nominated(overtake.takes().accounts().get(first), first);
        return kgPerS <= planned.kgPerS()
                ? RemedyDraft.NOTHING
                : RemedyDraft.of(
                        "nominate " + RemedyDraft.amount(kgPerS) + " kg/s in place of "
                                + RemedyDraft.amount(planned.kgPerS()) + " on " + overtake.name() + " "
                                + new IntervalSpan(gasDay.first(), gasDay.end()).when(horizon),
                        List.of(new Changes.Nominated(
                                terms.index(),
                                new Nomination(horizon.instant(gasDay.first()), planned.cycle(), kgPerS))));
    }
}

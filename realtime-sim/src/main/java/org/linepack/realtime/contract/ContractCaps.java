package org.linepack.realtime.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.linepack.model.Values;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.series.Conditions;
import org.linepack.realtime.dispatch.Dispatch;

/** Holds one interval's dispatch to what the contracts allow. It overruns one only where that is cheaper than keeping to it. */
final class ContractCaps {
    /** Less shed than this is no reason to overrun. */
    private static final double NOTABLE_MW = 1e-3;

    private final List<ContractDay> contracts;
    private final Values allowedKgPerS;
    private final Conditions now;
    private final Function<Values, Dispatch> capped;
    private final ToDoubleFunction<Dispatch> usdPerHour;

    /** A dispatch, and the caps by unit that it was made under. */
    private record Trial(Values capKgPerS, Dispatch dispatch) {}

    /**
     * @param allowedKgPerS by contract
     * @param capped dispatches the interval with a cap on each unit's fuel
     */
    ContractCaps(
            List<ContractDay> contracts,
            Values allowedKgPerS,
            Conditions now,
            Function<Values, Dispatch> capped,
            ToDoubleFunction<Dispatch> usdPerHour) {
        this.contracts = contracts;
        this.allowedKgPerS = allowedKgPerS;
        this.now = now;
        this.capped = capped;
        this.usdPerHour = usdPerHour;
    }

    /** Units that make up for one contract may overtake another, so each is held in turn until none is overtaken. */
    ContractedDispatch hold(Values capKgPerS, Dispatch wanted) {
        Trial trial = new Trial(capKgPerS, wanted);
        double[] refusedKgPerS = new double[capKgPerS.size()];
        List<ContractDay> free = new ArrayList<>(contracts);
        for (Optional<ContractDay> over = firstOvertaken(free, wanted);
                over.isPresent();
                over = firstOvertaken(free, trial.dispatch)) {
            ContractDay terms = over.get();
            Trial held =
                    terms.isHard() ? heldTo(allowedKgPerS.get(terms.index()), terms, trial) : cheapest(terms, trial);
            if (terms.isHard() || shedMw(held) > shedMw(trial) + NOTABLE_MW) {
                for (int u : terms.units()) {
                    refusedKgPerS[u] = Math.max(0, trial.dispatch.fuelKgPerS().get(u) - held.capKgPerS.get(u));
                }
            }
            free.remove(terms);
            trial = held;
        }
        return new ContractedDispatch(trial.dispatch, Values.of(refusedKgPerS));
    }

    /** A hard limit comes first, since what it refuses decides what an overrun is worth. */
    private Optional<ContractDay> firstOvertaken(List<ContractDay> free, Dispatch dispatch) {
        return free.stream()
                .filter(terms -> excessKgPerS(terms, dispatch) > 0)
                .min(Comparator.comparing(terms -> !terms.isHard()));
    }

    /** Of the whole overrun, none, and just enough to serve the load. */
    private Trial cheapest(ContractDay terms, Trial whole) {
        double allowed = allowedKgPerS.get(terms.index());
        Trial none = heldTo(allowed, terms, whole);
        List<Trial> trials = new ArrayList<>(List.of(whole, none));
        double moreShedMw = shedMw(none) - shedMw(whole);
        if (moreShedMw > NOTABLE_MW) {
            double slope = terms.units().stream()
                    .filter(u -> whole.dispatch.fuelKgPerS().get(u) > 0)
                    .mapToDouble(u -> terms.fuel(u)
                            .slopeKgPerSPerMw(whole.dispatch.unitMw().get(u)))
                    .max()
                    .orElseThrow();
            if (slope * moreShedMw < excessKgPerS(terms, whole.dispatch)) {
                trials.add(heldTo(allowed + slope * moreShedMw, terms, whole));
            }
        }
        return Collections.min(
                trials,
                Comparator.comparingDouble(
                        trial -> usdPerHour.applyAsDouble(trial.dispatch) + overrunUsdPerHour(trial.dispatch)));
    }

    private double overrunUsdPerHour(Dispatch dispatch) {
        return contracts.stream()
                .mapToDouble(terms -> 3600
                        * excessKgPerS(terms, dispatch)
                        * terms.contract().overrunUsdPerKg().orElse(0))
                .sum();
    }

    /** Each unit keeps the gas for its minimum. They share the rest pro rata, unless that sheds load which another split serves. */
    private Trial heldTo(double mostKgPerS, ContractDay terms, Trial from) {
        Values askedKgPerS = from.dispatch.fuelKgPerS();
        Values leastKgPerS = minimums(mostKgPerS, terms, from);
        double leftKgPerS = mostKgPerS - terms.sum(leastKgPerS::get);
        double share = leftKgPerS / terms.sum(u -> askedKgPerS.get(u) - leastKgPerS.get(u));
        double[] capKgPerS = leastKgPerS.toArray();
        terms.units().forEach(u -> capKgPerS[u] += share * (askedKgPerS.get(u) - capKgPerS[u]));
        Trial proRata = under(capKgPerS);
        if (terms.units().size() == 1 || shedMw(proRata) <= shedMw(from) + NOTABLE_MW) {
            return proRata;
        }
        Trial thrifty = thriftiestFirst(leastKgPerS, leftKgPerS, terms, from);
        return shedMw(thrifty) < shedMw(proRata) - NOTABLE_MW ? thrifty : proRata;
    }

    /** The caps by unit that give the contract's units their minimums, in its order while the gas lasts. */
    private Values minimums(double mostKgPerS, ContractDay terms, Trial from) {
        double[] capKgPerS = from.capKgPerS.toArray();
        double leftKgPerS = mostKgPerS;
        for (int u : terms.units()) {
            double askedKgPerS = from.dispatch.fuelKgPerS().get(u);
            boolean starting = from.dispatch.unitMw().get(u) <= 0;
            double leastKgPerS =
                    starting ? askedKgPerS : Math.min(askedKgPerS, terms.fuel(u).kgPerS(Math.max(0, now.unitMinMw(u))));
            capKgPerS[u] = Math.min(leastKgPerS, leftKgPerS);
            leftKgPerS -= capKgPerS[u];
        }
        return Values.of(capKgPerS);
    }

    /** Offers all the spare gas to the unit that makes most of it, and what that one does not burn to the next. */
    private Trial thriftiestFirst(Values leastKgPerS, double spareKgPerS, ContractDay terms, Trial from) {
        List<Integer> units = terms.units().stream()
                .sorted(Comparator.comparingDouble(u ->
                        terms.fuel(u).slopeKgPerSPerMw(from.dispatch.unitMw().get(u))))
                .toList();
        double[] capKgPerS = leastKgPerS.toArray();
        double leftKgPerS = spareKgPerS;
        for (int u : units) {
            capKgPerS[u] = Math.min(from.capKgPerS.get(u), leastKgPerS.get(u) + leftKgPerS);
            capKgPerS[u] = Math.max(
                    leastKgPerS.get(u), under(capKgPerS).dispatch.fuelKgPerS().get(u));
            leftKgPerS = Math.max(0, leftKgPerS - (capKgPerS[u] - leastKgPerS.get(u)));
        }
        return under(capKgPerS);
    }

    private Trial under(double[] capKgPerS) {
        Values caps = Values.of(capKgPerS.clone());
        return new Trial(caps, capped.apply(caps));
    }

    private double excessKgPerS(ContractDay terms, Dispatch dispatch) {
        return ContractDay.excessKgPerS(terms.sum(dispatch.fuelKgPerS()::get), allowedKgPerS.get(terms.index()));
    }

    private static double shedMw(Trial trial) {
        return trial.dispatch.balance().shedMw();
    }
}

package org.linepack.dayahead.deliverability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.contract.ContractAccount;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.plan.Direction;

/** What the gas contracts allow over one window. An overrun can be paid for, so only a hard limit holds an award back. */
record ContractLimits(List<PlannedTakes> contracts, TestedAwards window, Table scheduledMw) implements NetworkLimits {
    @Override
    public Optional<Breach> breach(Values shares) {
        return overtaken(shares).findFirst().map(Breach.class::cast);
    }

    Stream<Overtake> overtaken(Values shares) {
        return contracts.stream()
                .filter(takes ->
                        window.direction() == Direction.UP && takes.terms().isHard())
                .map(takes -> new Overtake(this, takes))
                .filter(overtake -> overtake.recurs(shares));
    }

    /** A contract whose units would take more than it allows. */
    record Overtake(ContractLimits limits, PlannedTakes takes) implements Breach {
        @Override
        public String name() {
            return "contract " + takes.terms().contract().id();
        }

        @Override
        public boolean concerns(int unit) {
            return takes.terms().units().contains(unit);
        }

        /** In kg/s, all that the window adds. */
        @Override
        public double strain(Values shares) {
            return intervals().mapToDouble(t -> addedKgPerS(t, shares)).sum();
        }

        /** Where the schedule itself is over the limit, any more is a breach. */
        @Override
        public boolean recurs(Values shares) {
            ContractDay terms = takes.terms();
            ContractAccount account = takes.accounts().get(limits.window.start());
            for (int t : intervals().toArray()) {
                double allowedKgPerS = terms.allowedKgPerS(account, t, terms.forecastShare(t));
                double kgPerS = neededKgPerS(t, shares);
                if (kgPerS > takes.kgPerS().get(t) && ContractDay.excessKgPerS(kgPerS, allowedKgPerS) > 0) {
                    return true;
                }
                account = terms.after(account, t, Math.min(kgPerS, allowedKgPerS));
            }
            return false;
        }

        double neededKgPerS(int interval, Values shares) {
            return takes.kgPerS().get(interval) + addedKgPerS(interval, shares);
        }

        IntStream intervals() {
            return IntStream.rangeClosed(limits.window.start(), limits.window.end());
        }

        private double addedKgPerS(int interval, Values shares) {
            Values mw = limits.scheduledMw.row(interval);
            return takes.terms().burnKgPerS(u -> mw.get(u) + limits.window.addedMw(interval, u, shares))
                    - takes.terms().burnKgPerS(mw::get);
        }
    }
}

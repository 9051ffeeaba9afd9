package org.linepack.model.contract;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a contract stands between two intervals.
 *
 * @param nominations in order of time; of two from one instant, the later holds
 * @param takenKg in the present gas day, overruns aside
 */
public record ContractAccount(List<Nomination> nominations, double takenKg) {
    public ContractAccount {
        nominations = nominations.stream()
                .sorted(Comparator.comparing(Nomination::from))
                .toList();
    }

    /** The nomination in force at an instant of the gas day that began at another. */
    Optional<Nomination> at(Instant instant, Instant dayStart) {
        return nominations.stream()
                .filter(one -> !one.from().isBefore(dayStart) && !one.from().isAfter(instant))
                .reduce((earlier, later) -> later);
    }

    /** With no less than a new rate for the rest of its gas day. */
    ContractAccount raised(Nomination asked, Instant dayStart, Instant dayEnd) {
        if (at(asked.from(), dayStart)
                .filter(held -> held.kgPerS() >= asked.kgPerS())
                .isPresent()) {
            return this;
        }
        Stream<Nomination> kept = nominations.stream()
                .filter(one -> one.from().isBefore(asked.from())
                        || !one.from().isBefore(dayEnd)
                        || one.kgPerS() > asked.kgPerS());
        return new ContractAccount(Stream.concat(kept, Stream.of(asked)).toList(), takenKg);
    }
}

package org.linepack.model.contract;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;

/**
 * The part of one of a contract's gas days that a run covers.
 *
 * @param first its first interval
 * @param end the interval after its last
 * @param mostKgPerS the highest rate that may be nominated
 * @param takenBeforeKg before the run began
 * @param quotaKg what is left of the daily limit
 * @param evenKg the part of that for the run, if it were shared evenly with the hours after the run
 */
public record GasDaySpan(
        LocalDate date,
        Instant start,
        Instant finish,
        int first,
        int end,
        double mostKgPerS,
        double takenBeforeKg,
        double quotaKg,
        double evenKg) {
    /** @param takenKg of the run's first gas day; without it, the hours before the run had their even share */
    static List<GasDaySpan> all(Contract contract, Horizon horizon, OptionalDouble takenKg) {
        NominationCalendar calendar = contract.calendar();
        List<GasDaySpan> spans = new ArrayList<>();
        for (int first = 0; first < horizon.intervals(); first = spans.get(spans.size() - 1).end) {
            LocalDate date = calendar.dayOf(horizon.instant(first));
            Instant start = calendar.start(date);
            Instant finish = calendar.start(date.plusDays(1));
            int after = horizon.intervalFrom(finish);
            int end = Math.min(horizon.intervals(), after);
            int before = horizon.intervalFrom(start);
            double mostKg = contract.maxKgPerDay();
            double evenBeforeKg = Double.isFinite(mostKg) ? mostKg * (first - before) / (after - before) : 0;
            double takenBeforeKg = first == 0 ? takenKg.orElse(evenBeforeKg) : 0;
            double quotaKg = Math.max(0, mostKg - takenBeforeKg);
            spans.add(new GasDaySpan(
                    date,
                    start,
                    finish,
                    first,
                    end,
                    mostKg / Duration.between(start, finish).toSeconds(),
                    takenBeforeKg,
                    quotaKg,
                    quotaKg * (end - first) / (after - first)));
        }
        return spans;
    }

    public IntStream intervals() {
        return IntStream.range(first, end);
    }
}

package org.linepack.model.contract;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;

/** When a contract's gas day starts, and when its rate can be changed. All times are on the clock of its zone. */
public record NominationCalendar(ZoneId zone, LocalTime dayStart, List<Cycle> cycles) {
    /** The cycles of the North American Energy Standards Board. */
    public static final NominationCalendar NAESB = new NominationCalendar(
            ZoneId.of("America/Chicago"),
            LocalTime.of(9, 0),
            List.of(
                    new Cycle("timely", LocalTime.of(13, 0), LocalTime.of(9, 0)),
                    new Cycle("evening", LocalTime.of(18, 0), LocalTime.of(9, 0)),
                    new Cycle("intraday 1", LocalTime.of(10, 0), LocalTime.of(14, 0)),
                    new Cycle("intraday 2", LocalTime.of(14, 30), LocalTime.of(18, 0)),
                    new Cycle("intraday 3", LocalTime.of(19, 0), LocalTime.of(22, 0))));

    /** A chance to change the rate. Its deadline is the last such time of day that is not after its flow begins. */
    public record Cycle(String name, LocalTime deadline, LocalTime flowsFrom) {}

    public NominationCalendar {
        cycles = List.copyOf(cycles);
    }

    /** The gas day that an instant lies in, by the date on which it starts. */
    public LocalDate dayOf(Instant instant) {
        LocalDate date = instant.atZone(zone).toLocalDate();
        return start(date).isAfter(instant) ? date.minusDays(1) : date;
    }

    public Instant start(LocalDate gasDay) {
        return instant(gasDay.atTime(dayStart));
    }

    public LocalDateTime flow(Cycle cycle, LocalDate gasDay) {
        return gasDay.plusDays(cycle.flowsFrom.isBefore(dayStart) ? 1 : 0).atTime(cycle.flowsFrom);
    }

    public LocalDateTime deadline(Cycle cycle, LocalDate gasDay) {
        return flow(cycle, gasDay)
                .minusDays(cycle.deadline.isAfter(cycle.flowsFrom) ? 1 : 0)
                .with(cycle.deadline);
    }

    /** A time that the clocks skip comes an hour later, and one that they repeat is the first of the two. */
    Instant instant(LocalDateTime time) {
        return time.atZone(zone).toInstant();
    }
}

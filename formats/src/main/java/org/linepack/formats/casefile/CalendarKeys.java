package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Text.TEXT;
import static org.linepack.formats.keys.ValueType.Text.choice;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.formats.series.ZoneNames;
import org.linepack.formats.text.Messages;
import org.linepack.model.contract.NominationCalendar;
import org.linepack.model.contract.NominationCalendar.Cycle;

/** The keys of a contract that say when its gas day starts and its rate can change. */
final class CalendarKeys {
    private static final String NAESB = "naesb";

    /** A cycle within the gas day that seems to need longer notice has its deadline and its flow the wrong way round. */
    private static final Duration LONGEST_INTRADAY_NOTICE = Duration.ofHours(12);

    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-4]):([0-5]\\d)(?::00)?");

    private static final KeySet<Cycle> CYCLE = new KeySet<>();
    private static final Key<String> NAME =
            CYCLE.key("name", TEXT, Cycle::name).means("A label for the results (cycle 1, cycle 2 and so on).");
    private static final Key<String> DEADLINE = CYCLE.key(
                    "deadline", TEXT, cycle -> cycle.deadline().toString())
            .means("The time of day by which a rate must be asked for, such as 14:30.");
    private static final Key<String> FLOWS_FROM = CYCLE.key(
                    "flowsFrom", TEXT, cycle -> cycle.flowsFrom().toString())
            .means("The time of day from which it holds.");
    private static final Key<String> CYCLE_ZONE =
            CYCLE.input("timeZone", TEXT).means("The contract's timeZone, which may stand here instead.");

    static final KeySet<NominationCalendar> CALENDAR = new KeySet<>();
    private static final Key<?> CYCLES = CALENDAR.key(
                    "cycles",
                    new ValueType.Either<>(choice(NAESB, "none"), new ListOf<>(CYCLE), new ListOf<>(CYCLE)),
                    NominationCalendar::cycles)
            .means("When the rate can be raised: naesb, none, or a list in order of time (naesb).");
    private static final Key<String> ZONE = CALENDAR.key(
                    "timeZone", TEXT, calendar -> calendar.zone().getId())
            .means("The zone of its times (US Central for naesb, and else the case's).");
    private static final Key<String> DAY_START = CALENDAR.key(
                    "gasDayStart", TEXT, calendar -> calendar.dayStart().toString())
            .means("The time at which its gas day starts (09:00).");

    private CalendarKeys() {}

    static NominationCalendar read(CaseSection contract, ZoneId caseZone) {
        NominationCalendar usual = NominationCalendar.NAESB;
        LocalTime dayStart =
                contract.has(DAY_START) ? clock(contract.at(DAY_START)).orElse(usual.dayStart()) : usual.dayStart();
        CaseSection cycles = contract.at(CYCLES);
        if (!contract.has(CYCLES) || cycles.text().equals(NAESB)) {
            if (!dayStart.equals(usual.dayStart())) {
                contract.at(DAY_START)
                        .error("must be 09:00 with NAESB's cycles; list the cycles, or write 'cycles: none'");
            }
            return new NominationCalendar(
                    ZoneNames.zone(contract.at(ZONE), usual.zone()), usual.dayStart(), usual.cycles());
        }
        List<CaseSection> listed = cycles.node() instanceof KeyTree.Items ? cycles.items() : List.of();
        List<Cycle> read = new ArrayList<>();
        for (int c = 0; c < listed.size(); c++) {
            String name = listed.get(c).text(NAME, "cycle " + (c + 1));
            Optional<LocalTime> flowsFrom = clock(listed.get(c).required(FLOWS_FROM));
            clock(listed.get(c).required(DEADLINE))
                    .flatMap(deadline -> flowsFrom.map(flow -> new Cycle(name, deadline, flow)))
                    .ifPresent(read::add);
        }
        NominationCalendar calendar = new NominationCalendar(zone(contract, listed, caseZone), dayStart, read);
        if (read.size() == listed.size()) {
            checkOrder(calendar, listed);
        }
        return calendar;
    }

    private static ZoneId zone(CaseSection contract, List<CaseSection> cycles, ZoneId caseZone) {
        List<CaseSection> given = Stream.concat(
                        Stream.of(contract.at(ZONE)), cycles.stream().map(cycle -> cycle.at(CYCLE_ZONE)))
                .filter(key -> !key.text().isEmpty())
                .toList();
        ZoneId zone = given.isEmpty() ? caseZone : ZoneNames.zone(given.get(0), caseZone);
        given.stream()
                .filter(key -> !ZoneNames.zone(key, zone).equals(zone))
                .forEach(key -> key.error("must be " + zone + " too, since a contract has one zone"));
        return zone;
    }

    private static void checkOrder(NominationCalendar calendar, List<CaseSection> listed) {
        LocalDate day = LocalDate.EPOCH;
        String gasDay = " in a gas day that starts at " + calendar.dayStart() + " (gasDayStart)";
        for (int c = 0; c < listed.size(); c++) {
            Cycle cycle = calendar.cycles().get(c);
            Cycle before = calendar.cycles().get(Math.max(0, c - 1));
            Duration notice = Duration.between(calendar.deadline(cycle, day), calendar.flow(cycle, day));
            if (!cycle.flowsFrom().equals(calendar.dayStart()) && notice.compareTo(LONGEST_INTRADAY_NOTICE) > 0) {
                listed.get(c)
                        .error("are out of order: the flow from " + cycle.flowsFrom() + " comes before its deadline of "
                                + cycle.deadline() + gasDay);
            } else if (calendar.flow(cycle, day).isBefore(calendar.flow(before, day))) {
                listed.get(c)
                        .error("are out of order: the flow from " + cycle.flowsFrom() + " is listed after that from "
                                + before.flowsFrom() + gasDay);
            } else if (c > 0 && !calendar.deadline(cycle, day).isAfter(calendar.deadline(before, day))) {
                listed.get(c)
                        .error("are out of order: the deadline of " + cycle.deadline() + " must come after that of "
                                + before.deadline());
            }
        }
    }

    private static Optional<LocalTime> clock(CaseSection key) {
        Matcher parts = CLOCK.matcher(key.text().strip());
        if (parts.matches() && (!parts.group(1).equals("24") || parts.group(2).equals("00"))) {
            return Optional.of(LocalTime.of(Integer.parseInt(parts.group(1)) % 24, Integer.parseInt(parts.group(2))));
        }
        if (!key.text().isEmpty()) {
            key.error("must be a time of day such as 14:30, but is " + Messages.quote(key.text()));
        }
        return Optional.empty();
    }
}

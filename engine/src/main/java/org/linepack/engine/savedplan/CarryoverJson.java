package org.linepack.engine.savedplan;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.Carryover;
import org.linepack.model.Carryover.StandingAlarm;
import org.linepack.model.contract.Nomination;

/** The part of {@link PlanJson} for what was under way before the day. Keys are indices, and instants are seconds since 1970. */
record CarryoverJson(
        Map<Integer, Double> trippedMinutes,
        Map<Integer, Double> backupMinutes,
        Map<Integer, Double> takenKg,
        Map<Integer, List<Rate>> nominations,
        List<Standing> alarms) {
    record Rate(long from, String cycle, double kgPerS) {}

    record Standing(
            String kind,
            String element,
            String message,
            double value,
            long raised,
            boolean acknowledged,
            boolean suppressed,
            Optional<Long> shelvedUntil,
            Optional<Priority> priority) {
        static Standing of(StandingAlarm alarm) {
            return new Standing(
                    alarm.kind().label(),
                    alarm.element(),
                    alarm.message(),
                    alarm.value(),
                    alarm.raised().getEpochSecond(),
                    alarm.acknowledged(),
                    alarm.suppressed(),
                    alarm.shelvedUntil().map(Instant::getEpochSecond),
                    Optional.of(alarm.priority()));
        }

        StandingAlarm read() {
            return new StandingAlarm(
                    AlarmKind.labelled(kind),
                    element,
                    message,
                    value,
                    Instant.ofEpochSecond(raised),
                    acknowledged,
                    suppressed,
                    shelvedUntil.map(Instant::ofEpochSecond),
                    priority.orElse(AlarmKind.labelled(kind).defaults().priority()));
        }
    }

    static Optional<CarryoverJson> of(Carryover carried) {
        return carried.equals(Carryover.NONE)
                ? Optional.empty()
                : Optional.of(new CarryoverJson(
                        carried.trippedMinutes(),
                        carried.backupMinutes(),
                        carried.takenKg(),
                        each(
                                carried.nominations(),
                                one -> new Rate(one.from().getEpochSecond(), one.cycle(), one.kgPerS())),
                        carried.alarms().stream().map(Standing::of).toList()));
    }

    Carryover read() {
        return new Carryover(
                trippedMinutes,
                backupMinutes,
                takenKg,
                each(nominations, rate -> new Nomination(Instant.ofEpochSecond(rate.from), rate.cycle, rate.kgPerS)),
                alarms.stream().map(Standing::read).toList());
    }

    private static <A, B> Map<Integer, List<B>> each(Map<Integer, List<A>> lists, Function<A, B> convert) {
        Map<Integer, List<B>> converted = new TreeMap<>();
        lists.forEach(
                (index, list) -> converted.put(index, list.stream().map(convert).toList()));
        return converted;
    }
}

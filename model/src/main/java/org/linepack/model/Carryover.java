package org.linepack.model;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.linepack.model.contract.Nomination;

/**
 * What is still under way when a run begins.
 *
 * @param trippedMinutes by unit index, how much longer a trip keeps it off
 * @param backupMinutes by unit index, how long ago it left gas for its backup fuel
 * @param takenKg by contract index, in the gas day so far
 * @param nominations by contract index, those in force and those to come
 */
public record Carryover(
        Map<Integer, Double> trippedMinutes,
        Map<Integer, Double> backupMinutes,
        Map<Integer, Double> takenKg,
        Map<Integer, List<Nomination>> nominations,
        List<StandingAlarm> alarms) {
    public static final Carryover NONE = new Carryover(Map.of(), Map.of(), Map.of(), Map.of(), List.of());

    /**
     * An alarm that is active.
     *
     * @param element its id, or empty for the whole system
     * @param suppressed whether another alarm tells of it
     */
    public record StandingAlarm(
            AlarmKind kind,
            String element,
            String message,
            double value,
            Instant raised,
            boolean acknowledged,
            boolean suppressed,
            Optional<Instant> shelvedUntil,
            AlarmRule.Priority priority) {}

    public Carryover {
        trippedMinutes = Collections.unmodifiableMap(new TreeMap<>(trippedMinutes));
        backupMinutes = Collections.unmodifiableMap(new TreeMap<>(backupMinutes));
        takenKg = Collections.unmodifiableMap(new TreeMap<>(takenKg));
        nominations = Collections.unmodifiableMap(new TreeMap<>(nominations));
        alarms = List.copyOf(alarms);
    }
}

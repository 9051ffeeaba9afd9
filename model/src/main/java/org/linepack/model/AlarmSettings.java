package org.linepack.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * The {@code alarms} keys.
 *
 * @param rules by kind; a kind that is left out gets its defaults
 * @param evenIfPlanned whether a line or a junction that the plan itself puts at its limit raises an alarm
 * @param maxShelveMinutes the longest that an operator may shelve an alarm for
 */
public record AlarmSettings(Map<AlarmKind, AlarmRule> rules, boolean evenIfPlanned, int maxShelveMinutes) {
    public static final AlarmSettings DEFAULTS = new AlarmSettings(Map.of(), false, 480);

    public AlarmSettings {
        Map<AlarmKind, AlarmRule> all = new EnumMap<>(AlarmKind.class);
        for (AlarmKind kind : AlarmKind.values()) {
            all.put(kind, rules.getOrDefault(kind, kind.defaults()));
        }
        rules = Collections.unmodifiableMap(all);
    }

    public AlarmRule rule(AlarmKind kind) {
        return Objects.requireNonNull(rules.get(kind));
    }

    public AlarmSettings with(AlarmKind kind, AlarmRule rule) {
        Map<AlarmKind, AlarmRule> changed = new EnumMap<>(rules);
        changed.put(kind, rule);
        return new AlarmSettings(changed, evenIfPlanned, maxShelveMinutes);
    }
}

package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.MINUTES;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Switch.SWITCH;
import static org.linepack.formats.keys.ValueType.Text.choice;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmSettings;

/** The keys under {@code alarms}. An instance holds those of one kind of alarm, whose defaults and units are its own. */
final class AlarmKeys {
    static final KeySet<AlarmSettings> ALARMS = KeySet.withDefaults(AlarmSettings.DEFAULTS);
    private static final Key<Boolean> EVEN_IF_PLANNED = ALARMS.key(
                    "evenIfPlanned", SWITCH, AlarmSettings::evenIfPlanned)
            .means("Whether a limit that the plan itself reaches raises an alarm (%s).");
    private static final Key<Number> MAX_SHELVE_MINUTES = ALARMS.key(
                    "maxShelveMinutes", MINUTES.from(1), AlarmSettings::maxShelveMinutes)
            .means("The longest that an alarm can be shelved (%s).");
    private static final List<AlarmKeys> KINDS =
            Stream.of(AlarmKind.values()).map(AlarmKeys::new).toList();

    private final AlarmKind kind;
    private final Key<Boolean> enabled;
    private final Key<String> priority;
    private final Key<Number> raiseAfter, clearAfter, threshold, deadband;

    private AlarmKeys(AlarmKind kind) {
        this.kind = kind;
        KeySet<AlarmRule> rule = KeySet.withDefaults(kind.defaults());
        enabled = rule.key("enabled", SWITCH, AlarmRule::enabled).means("Whether it is ever raised (%s).");
        priority = rule.optional(
                        "priority",
                        choice("low", "medium", "high"),
                        r -> Optional.of(r.priority().label()).filter(label -> r.fixedPriority()))
                .means("How urgent it always is (by its consequence).");
        raiseAfter = rule.key("raiseAfterMinutes", MINUTES, AlarmRule::raiseAfterMinutes)
                .means("How long its condition must last.");
        clearAfter = rule.key("clearAfterMinutes", MINUTES, AlarmRule::clearAfterMinutes)
                .means("How long its condition must be gone.");
        KeySet<AlarmRule> levels = KeySet.withDefaults(kind.defaults());
        String unit = kind.unitSuffix();
        threshold = levels.key("threshold" + unit, NOT_NEGATIVE, AlarmRule::threshold)
                .means("The value that raises it.");
        deadband = levels.key("deadband" + unit, NOT_NEGATIVE, AlarmRule::deadband)
                .means("How far back the value must go to clear it.");
        KeySet<AlarmRule> all = unit.isEmpty() ? rule : rule.including(levels, Optional::of);
        ALARMS.key(kind.label(), all, alarms -> alarms.rule(kind)).means("The rule of this kind of alarm.");
    }

    static AlarmSettings read(CaseSection alarms) {
        Map<AlarmKind, AlarmRule> rules = new EnumMap<>(AlarmKind.class);
        KINDS.forEach(keys -> rules.put(keys.kind, keys.rule(alarms.at(keys.kind.label()))));
        return new AlarmSettings(rules, alarms.flag(EVEN_IF_PLANNED), alarms.whole(MAX_SHELVE_MINUTES));
    }

    private AlarmRule rule(CaseSection rule) {
        Optional<AlarmRule.Priority> fixed = rule.choice(priority, AlarmRule.Priority.class);
        return new AlarmRule(
                rule.flag(enabled),
                fixed.orElse(kind.defaults().priority()),
                rule.number(threshold),
                rule.number(deadband),
                rule.whole(raiseAfter),
                rule.whole(clearAfter),
                fixed.isPresent());
    }
}

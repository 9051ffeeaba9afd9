package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Switch.SWITCH;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ById;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.formats.series.Timestamp;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.Carryover;
import org.linepack.model.Carryover.StandingAlarm;
import org.linepack.model.Case;
import org.linepack.model.contract.Contract;
import org.linepack.model.contract.Nomination;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;

/** The keys under {@code initial} for what is still under way when a run begins. */
final class CarryoverKeys {
    private static final ValueType.Range MINUTES = NOT_NEGATIVE.upTo(366 * 24 * 60);

    private static final KeySet<Nomination> NOMINATION = new KeySet<>();
    private static final Key<String> FROM =
            NOMINATION.key("from", TEXT, one -> one.from().toString()).means("The instant from which it holds.");
    private static final Key<String> CYCLE =
            NOMINATION.key("cycle", TEXT, "given", Nomination::cycle).means("A label for the results (%s).");
    private static final Key<Number> RATE =
            NOMINATION.key("kgPerS", NOT_NEGATIVE, Nomination::kgPerS).means("The rate.");

    private static final KeySet<StandingAlarm> ALARM = new KeySet<>();
    private static final Key<String> KIND = ALARM.key(
                    "kind",
                    new ValueType.Text(
                            Stream.of(AlarmKind.values()).map(AlarmKind::label).toList()),
                    alarm -> alarm.kind().label())
            .means("What it is about.");
    private static final Key<String> ELEMENT = ALARM.optional(
                    "element", TEXT, alarm -> Optional.of(alarm.element()).filter(id -> !id.isEmpty()))
            .means("Its element's id (the whole system).");
    private static final Key<String> MESSAGE =
            ALARM.key("message", TEXT, StandingAlarm::message).means("What it last said.");
    private static final Key<Number> VALUE =
            ALARM.key("value", ANY, 0, StandingAlarm::value).means("Its figure (%s).");
    private static final Key<String> RAISED =
            ALARM.key("raised", TEXT, alarm -> alarm.raised().toString()).means("When it became active.");
    private static final Key<Boolean> ACKNOWLEDGED = ALARM.key(
                    "acknowledged", SWITCH, false, StandingAlarm::acknowledged)
            .means("Whether an operator has seen it (%s).");
    private static final Key<Boolean> SUPPRESSED = ALARM.key("suppressed", SWITCH, false, StandingAlarm::suppressed)
            .means("Whether another alarm tells of it (%s).");
    private static final Key<String> SHELVED_UNTIL = ALARM.optional(
                    "shelvedUntil", TEXT, alarm -> alarm.shelvedUntil().map(Instant::toString))
            .means("When its shelving ends.");
    private static final Key<String> PRIORITY = ALARM.key(
                    "priority",
                    ValueType.Text.choice("low", "medium", "high"),
                    alarm -> alarm.priority().label())
            .means("How urgent it last was (its kind's usual priority).");

    static final KeySet<Case> CARRIED = new KeySet<>();
    private static final Key<?> TRIPPED = CARRIED.optional(
                    "trippedMinutes",
                    new ById<>(MINUTES),
                    day -> byId(day.initial().carried().trippedMinutes(), unitIds(day.power())))
            .means("How much longer a trip keeps each unit off in the replay.");
    private static final Key<?> BACKUP = CARRIED.optional(
                    "backupMinutes",
                    new ById<>(MINUTES),
                    day -> byId(day.initial().carried().backupMinutes(), unitIds(day.power())))
            .means("For each unit that is on its backup fuel, how long ago it left gas.");
    private static final Key<?> TAKEN = CARRIED.optional(
                    "takenKg",
                    new ById<>(NOT_NEGATIVE),
                    day -> byId(day.initial().carried().takenKg(), contractIds(day.gas())))
            .means("What each contract has taken in its gas day so far (an even share of its maxKgPerDay).");
    private static final Key<?> NOMINATIONS = CARRIED.optional(
                    "nominations",
                    new ById<>(new ListOf<>(NOMINATION)),
                    day -> byId(day.initial().carried().nominations(), contractIds(day.gas())))
            .means("The rates that each contract already has.");
    private static final Key<?> ALARMS = CARRIED.optional(
                    "alarms",
                    new ListOf<>(ALARM),
                    day -> Optional.of(day.initial().carried().alarms()).filter(all -> !all.isEmpty()))
            .means("The alarms that the day before left active. Linepack writes this.");

    private CarryoverKeys() {}

    static Carryover read(CaseSection initial, PowerNetwork power, GasNetwork gas, ZoneId zone) {
        ElementIds units = new ElementIds("unit", unitIds(power));
        ElementIds contracts = new ElementIds("contract", contractIds(gas));
        initial.each(BACKUP).stream()
                .filter(entry -> power.units().stream()
                        .anyMatch(unit -> unit.id().equals(entry.id())
                                && unit.backupFuel().isEmpty()))
                .forEach(entry -> entry.error("names a unit that has no backupFuel"));
        return new Carryover(
                InitialKeys.byIndex(initial.each(TRIPPED), units, CaseSection::number),
                InitialKeys.byIndex(initial.each(BACKUP), units, CaseSection::number),
                InitialKeys.byIndex(initial.each(TAKEN), contracts, CaseSection::number),
                InitialKeys.byIndex(
                        initial.each(NOMINATIONS),
                        contracts,
                        all -> all.items().stream()
                                .map(one -> new Nomination(
                                        instant(one.required(FROM), zone), one.text(CYCLE), one.number(RATE)))
                                .toList()),
                initial.at(ALARMS).items().stream()
                        .flatMap(alarm -> alarm(alarm, zone).stream())
                        .toList());
    }

    private static Optional<StandingAlarm> alarm(CaseSection alarm, ZoneId zone) {
        return Optional.of(alarm.required(KIND).text())
                .filter(kind -> !kind.isEmpty())
                .map(kind -> new StandingAlarm(
                        AlarmKind.labelled(kind),
                        alarm.text(ELEMENT),
                        alarm.required(MESSAGE).text(),
                        alarm.number(VALUE),
                        instant(alarm.required(RAISED), zone),
                        alarm.flag(ACKNOWLEDGED),
                        alarm.flag(SUPPRESSED),
                        alarm.has(SHELVED_UNTIL)
                                ? Optional.of(instant(alarm.at(SHELVED_UNTIL), zone))
                                : Optional.empty(),
                        alarm.choice(PRIORITY, AlarmRule.Priority.class)
                                .orElse(AlarmKind.labelled(kind).defaults().priority())));
    }

    /** A key that is absent or at fault has been reported. */
    private static Instant instant(CaseSection key, ZoneId zone) {
        return key.text().isEmpty() ? Instant.EPOCH : Timestamp.instant(key.key(), key.text(), zone, key.place());
    }

    private static <V> Optional<Map<String, V>> byId(Map<Integer, ? extends V> byIndex, List<String> ids) {
        return byIndex.isEmpty()
                ? Optional.empty()
                : Optional.of(KeySet.byId(byIndex.keySet(), ids::get, byIndex::get));
    }

    private static List<String> unitIds(PowerNetwork power) {
        return power.units().stream().map(Unit::id).toList();
    }

    private static List<String> contractIds(GasNetwork gas) {
        return gas.contracts().stream().map(Contract::id).toList();
    }
}

package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.linepack.events.AlarmAction;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmSettings;
import org.linepack.model.Carryover;
import org.linepack.model.Horizon;

/** All the alarms of one run: findings and commands go in, and changes come out. */
final class AlarmBoard {
    /** Names and comments are repeated in every later event of the alarm. */
    private static final int LONGEST_TEXT = 1000;

    private static final Comparator<Alarm> CAUSES_AND_WORST_FIRST = Comparator.<Alarm, AlarmKind>comparing(
                    alarm -> alarm.subject.kind())
            .thenComparingDouble(alarm -> -alarm.finding().badness());

    private final String run;
    private final Horizon horizon;
    private final AlarmSettings settings;
    private final Map<String, Alarm> alarms = new LinkedHashMap<>();
    private final Set<AlarmCommand> obeyed = new HashSet<>();
    private int interval = -1;

    AlarmBoard(String run, Horizon horizon, AlarmSettings settings) {
        this.run = run;
        this.horizon = horizon;
        this.settings = settings;
    }

    /** Takes over the alarms that the run before left active. */
    AlarmBoard resuming(List<Carryover.StandingAlarm> standing) {
        standing.stream()
                .filter(alarm -> settings.rule(alarm.kind()).enabled())
                .map(alarm -> Alarm.resumed(run, horizon, settings.rule(alarm.kind()), alarm))
                .forEach(alarm -> alarms.put(alarm.subject.id(), alarm));
        return this;
    }

    int nextInterval() {
        return interval + 1;
    }

    /** Judges the next interval. A subject without a finding is normal. */
    List<AlarmChanged> step(List<AlarmCondition> findings) {
        interval++;
        observe(findings);
        List<Alarm> ordered =
                alarms.values().stream().sorted(CAUSES_AND_WORST_FIRST).toList();
        List<Alarm> holding = ordered.stream().filter(Alarm::holds).toList();
        Grouping.settle(holding);
        Suppression.settle(interval, holding);
        List<AlarmChanged> events = new ArrayList<>();
        for (Alarm alarm : ordered) {
            alarm.report(interval, alarm.holds() ? followers(alarm, holding) : List.of(), events);
        }
        return events;
    }

    /** Why a command cannot be carried out, if it cannot. */
    Optional<String> fault(AlarmCommand command) {
        Alarm alarm = alarms.get(command.getId());
        if (alarm == null || !alarm.isKnown()) {
            return Optional.of("the run has raised no alarm with this id");
        }
        if (command.getAction() == AlarmAction.UNKNOWN) {
            return Optional.of("this release does not know the action");
        }
        if (command.getUser().isBlank()) {
            return Optional.of("it does not say who gave it");
        }
        if (Stream.of(command.getUser(), command.getUserTime(), command.getComment())
                .anyMatch(text -> text.length() > LONGEST_TEXT)) {
            return Optional.of("a name or a comment may have at most " + LONGEST_TEXT + " characters");
        }
        int minutes = command.getMinutes();
        if (command.getAction() == AlarmAction.SHELVE && (minutes < 1 || minutes > settings.maxShelveMinutes())) {
            return Optional.of("an alarm can be shelved for 1 to " + settings.maxShelveMinutes()
                    + " minutes (alarms.maxShelveMinutes), not " + minutes);
        }
        return Optional.empty();
    }

    /** Carries out a command that has no fault. A duplicate changes nothing. */
    Optional<AlarmChanged> obey(AlarmCommand command) {
        Alarm alarm = Objects.requireNonNull(alarms.get(command.getId()));
        return obeyed.add(command) ? alarm.obey(interval, command) : Optional.empty();
    }

    List<AlarmChanged> end() {
        return alarms.values().stream()
                .flatMap(alarm -> alarm.end(interval).stream())
                .toList();
    }

    private void observe(List<AlarmCondition> findings) {
        Map<AlarmSubject, AlarmCondition> found = new HashMap<>();
        for (AlarmCondition finding : findings) {
            AlarmRule rule = settings.rule(finding.subject().kind());
            if (rule.enabled()) {
                found.put(finding.subject(), finding);
                if (finding.level() != ThresholdLevel.NORMAL) {
                    alarms.computeIfAbsent(finding.subject().id(), id -> new Alarm(run, horizon, rule, finding));
                }
            }
        }
        alarms.values().forEach(alarm -> alarm.observe(interval, found.get(alarm.subject)));
    }

    private static List<String> followers(Alarm leader, List<Alarm> holding) {
        return holding.stream()
                .filter(alarm -> alarm.cause() == leader && alarm.subject.kind() == leader.subject.kind())
                .map(alarm -> alarm.subject.element())
                .toList();
    }
}

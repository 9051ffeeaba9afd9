package org.linepack.realtime.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmSettings;
import org.linepack.model.Horizon;
import org.linepack.schemas.AlarmChange;
import org.linepack.schemas.Alarms;

/** An alarm board that a test feeds by hand, from midnight. */
final class Shift {
    static final Instant NOW = Instant.parse("2026-01-05T09:30:00Z");

    final List<AlarmChanged> events = new ArrayList<>();
    final AlarmBoard board;

    private final AlarmSettings settings;
    private int commands;

    Shift() {
        this(AlarmSettings.DEFAULTS);
    }

    Shift(AlarmSettings settings) {
        this.settings = settings;
        board = new AlarmBoard("run", new Horizon(Instant.EPOCH, ZoneOffset.UTC, 288), settings);
    }

    AlarmCondition finding(AlarmKind kind, String element, double value) {
        return finding(kind, element, value, 0, AlarmCondition.PRESENT);
    }

    AlarmCondition finding(AlarmKind kind, String element, double value, int zone, int onset) {
        AlarmRule rule = settings.rule(kind);
        ThresholdLevel level = kind == AlarmKind.PRESSURE_NEAR_LIMIT
                ? ThresholdLevel.below(value, rule)
                : ThresholdLevel.above(value, rule);
        return new AlarmCondition(
                new AlarmSubject(kind, element),
                level,
                value,
                zone,
                onset,
                since -> "Since " + since + ": " + value + ".");
    }

    /** The same findings for some intervals. */
    Shift hold(int intervals, AlarmCondition... findings) {
        for (int t = 0; t < intervals; t++) {
            events.addAll(board.step(Stream.of(findings)
                    .filter(finding -> finding.level() != ThresholdLevel.NORMAL)
                    .toList()));
        }
        return this;
    }

    /** One interval for each value. */
    Shift values(AlarmKind kind, String element, double... values) {
        for (double value : values) {
            hold(1, finding(kind, element, value));
        }
        return this;
    }

    Shift acknowledge(String id) {
        return command(Alarms.acknowledge("run", id, "desk 1", NOW.plusSeconds(commands++)));
    }

    Shift shelve(String id, int minutes) {
        return command(Alarms.shelve("run", id, minutes, "known", "desk 1", NOW.plusSeconds(commands++)));
    }

    Shift command(AlarmCommand command) {
        assertThat(board.fault(command)).isEmpty();
        board.obey(command).ifPresent(events::add);
        return this;
    }

    Shift end() {
        events.addAll(board.end());
        return this;
    }

    /** One alarm's changes, such as {@code 00:05 active}, without those of its figures alone. */
    List<String> history(String id) {
        return of(id).filter(e -> !AlarmChange.REFRESHED.describes(e))
                .map(e -> e.getTime().substring(11, 16) + " " + e.getState())
                .toList();
    }

    AlarmChanged last(String id) {
        return of(id).reduce((first, second) -> second).orElseThrow();
    }

    List<String> raised() {
        return events.stream()
                .filter(AlarmChange.ACTIVE::describes)
                .map(AlarmChanged::getId)
                .toList();
    }

    Stream<AlarmChanged> of(String id) {
        return events.stream().filter(event -> event.getId().equals(id));
    }
}

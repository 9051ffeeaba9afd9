package org.linepack.realtime.alarm;

import static org.linepack.model.AlarmKind.FUEL_CUT;
import static org.linepack.model.AlarmKind.FUEL_CUT_EXPECTED;
import static org.linepack.model.AlarmKind.UNIT_TRIP;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.linepack.model.AlarmKind;
import org.linepack.model.Horizon;

/** Decides which alarm, if any, already tells of another, so that one event is not a flood. */
final class Suppression {
    /** Of one kind, this many are announced within the window, and further ones follow the first of them. */
    private static final int BURST = 3;

    private static final int BURST_WINDOW_INTERVALS = 30 / Horizon.INTERVAL_MINUTES;

    private Suppression() {}

    /**
     * Settles every alarm that holds.
     *
     * @param holding in the order of their kinds, and the worst of each kind first
     */
    static void settle(int interval, List<Alarm> holding) {
        for (Alarm alarm : holding) {
            Alarm cause = causeOf(alarm, holding);
            alarm.suppress(interval, cause != null ? cause : leaderOf(interval, alarm, holding));
        }
    }

    /** The cause that it already has, for as long as that serves, and else the first that explains it. */
    private static @Nullable Alarm causeOf(Alarm effect, List<Alarm> holding) {
        Alarm known = effect.cause();
        if (known != null && known.holds() && explains(known, effect)) {
            return known;
        }
        return holding.stream()
                .filter(other -> explains(other, effect))
                .findFirst()
                .orElse(null);
    }

    /** Lost load, lost heat, a fuel cut and a trip are never put down to another kind of alarm. */
    private static boolean explains(Alarm cause, Alarm effect) {
        AlarmKind kind = cause.subject.kind();
        boolean sameElement = cause.subject.element().equals(effect.subject.element());
        return switch (effect.subject.kind()) {
            case FUEL_CUT_EXPECTED -> sameElement && (kind == UNIT_TRIP || kind == FUEL_CUT);
            case AWARD_UNDELIVERABLE ->
                sameElement && (kind == UNIT_TRIP || kind == FUEL_CUT || kind == FUEL_CUT_EXPECTED);
            case PRESSURE_NEAR_LIMIT ->
                kind != effect.subject.kind()
                        && !effect.outranks(cause)
                        && effect.finding().zone() != AlarmCondition.NO_ZONE
                        && cause.finding().zone() == effect.finding().zone();
            default -> false;
        };
    }

    /** The alarm of its own kind that it follows, if it came in a burst. Lost heat follows none. */
    private static @Nullable Alarm leaderOf(int interval, Alarm alarm, List<Alarm> holding) {
        if (alarm.wasAnnounced() || alarm.subject.kind() == AlarmKind.HEAT_CUT) {
            return null;
        }
        AlarmKind kind = alarm.subject.kind();
        Alarm known = alarm.cause();
        if (known != null && known.subject.kind() == kind && known.holds() && !alarm.outranks(known)) {
            return known;
        }
        List<Alarm> recent = holding.stream()
                .filter(other -> other.subject.kind() == kind && !alarm.outranks(other))
                .filter(other -> other.isAnnouncedSince(interval - BURST_WINDOW_INTERVALS))
                .toList();
        return recent.size() >= BURST ? recent.get(0) : null;
    }
}

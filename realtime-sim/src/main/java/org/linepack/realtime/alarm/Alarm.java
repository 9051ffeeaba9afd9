package org.linepack.realtime.alarm;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.model.AlarmRule;
import org.linepack.model.Carryover;
import org.linepack.model.Horizon;
import org.linepack.schemas.AlarmChange;

/** One alarm of one run. As in ISA-18.2, being active, acknowledged, shelved and suppressed are separate. */
final class Alarm {
    private static final int NOT_SHELVED = -1;
    private static final int NEVER = Integer.MIN_VALUE;

    /** The most followers that a message names. */
    private static final int NAMED_FOLLOWERS = 5;

    final AlarmSubject subject;

    private final String run;
    private final Horizon horizon;
    private final AlarmRule rule;
    private final AlarmLatch latch;

    private AlarmCondition finding;
    private boolean present;
    private boolean resumed;
    private @Nullable Alarm cause;
    private int announcedAt = NEVER;

    // What the last event said.
    private int revision;
    private AlarmCondition told;
    private int toldFollowers;
    private String message = "";
    private boolean active;
    private int activeAt;
    private boolean acknowledged = true;
    private int shelvedUntil = NOT_SHELVED;
    private String suppressedBy = "";
    private @Nullable AlarmCommand command;

    Alarm(String run, Horizon horizon, AlarmRule rule, AlarmCondition first) {
        this.run = run;
        this.horizon = horizon;
        this.rule = rule;
        subject = first.subject();
        latch = new AlarmLatch(rule);
        finding = first;
        told = first;
    }

    /** An alarm that the run before left active. It is not raised again, and its first event tells how it stands. */
    static Alarm resumed(String run, Horizon horizon, AlarmRule rule, Carryover.StandingAlarm standing) {
        AlarmSubject subject = new AlarmSubject(standing.kind(), standing.element());
        Alarm alarm = new Alarm(
                run,
                horizon,
                rule,
                new AlarmCondition(
                        subject, ThresholdLevel.PAST_THRESHOLD, standing.value(), since -> standing.message()));
        alarm.resumed = true;
        alarm.active = true;
        alarm.activeAt = Math.min(-1, horizon.intervalFrom(standing.raised()));
        alarm.latch.resume(alarm.activeAt);
        alarm.announcedAt = standing.suppressed() ? NEVER : alarm.activeAt;
        alarm.acknowledged = standing.acknowledged();
        alarm.shelvedUntil = standing.shelvedUntil()
                .map(until -> Math.max(0, horizon.intervalFrom(until)))
                .orElse(NOT_SHELVED);
        return alarm;
    }

    /** An interval's first pass: takes its finding, or null if all is normal. */
    void observe(int interval, @Nullable AlarmCondition found) {
        present = found != null;
        if (found != null) {
            finding = found;
        }
        latch.step(interval, found == null ? ThresholdLevel.NORMAL : found.level());
        if (!latch.isOn()) {
            cause = null;
            announcedAt = NEVER;
        }
    }

    /** The second pass, for one that holds. One that is only waiting to clear is not released just for that. */
    void suppress(int interval, @Nullable Alarm by) {
        if (by != null || present) {
            cause = by;
        }
        if (cause == null && announcedAt == NEVER) {
            announcedAt = interval;
        }
    }

    /**
     * The third pass: tells what has changed.
     *
     * @param followers the elements whose alarms of the same kind this one stands for
     */
    void report(int interval, List<String> followers, List<AlarmChanged> events) {
        AlarmChange change = holds() ? changeWhileHolding(interval, followers) : clear();
        if (change != null) {
            events.add(event(interval, change));
        }
        if (isShelved() && interval >= shelvedUntil) {
            command = null;
            events.add(unshelve(interval));
        }
    }

    /** The change that a valid command makes, if it makes one. */
    Optional<AlarmChanged> obey(int interval, AlarmCommand order) {
        boolean changes = switch (order.getAction()) {
            case ACKNOWLEDGE -> !acknowledged;
            case UNACKNOWLEDGE -> acknowledged && active && announcedAt != NEVER;
            case SHELVE -> true;
            case UNSHELVE -> isShelved();
            case UNKNOWN -> false;
        };
        if (!changes) {
            return Optional.empty();
        }
        command = order;
        return Optional.of(
                switch (order.getAction()) {
                    case SHELVE -> shelve(interval, order.getMinutes());
                    case UNSHELVE -> unshelve(interval);
                    default -> toggleAcknowledged(interval);
                });
    }

    /** The run is over. What nobody acknowledged stays so. */
    Optional<AlarmChanged> end(int interval) {
        if (!active && !isShelved()) {
            return Optional.empty();
        }
        active = false;
        shelvedUntil = NOT_SHELVED;
        suppressedBy = "";
        return Optional.of(event(interval, AlarmChange.ENDED));
    }

    /** Whether its condition holds, allowing for the deadband and the delays. */
    boolean holds() {
        return latch.isOn();
    }

    /** The latest finding that was not normal. */
    AlarmCondition finding() {
        return finding;
    }

    @Nullable
    Alarm cause() {
        return cause;
    }

    boolean wasAnnounced() {
        return announcedAt != NEVER;
    }

    /** Whether it was announced in the given interval or later, and an operator can see it now. */
    boolean isAnnouncedSince(int interval) {
        return wasAnnounced() && announcedAt >= interval && cause == null && !isShelved();
    }

    /** Whether there has been an event about it. */
    boolean isKnown() {
        return revision > 0;
    }

    private @Nullable AlarmChange changeWhileHolding(int interval, List<String> followers) {
        String by = cause == null ? "" : cause.subject.id();
        AlarmChange change;
        if (announcedAt == interval) {
            change = AlarmChange.ACTIVE;
            acknowledged = isShelved();
            command = isShelved() ? command : null;
        } else if (by.isEmpty() != suppressedBy.isEmpty()) {
            change = by.isEmpty() ? AlarmChange.UNSUPPRESSED : AlarmChange.SUPPRESSED;
        } else if (by.isEmpty() && (resumed || finding.isNewsAfter(told) || followers.size() > toldFollowers)) {
            change = AlarmChange.UPDATED;
        } else {
            suppressedBy = by;
            return null;
        }
        resumed = false;
        activeAt = active ? activeAt : interval;
        active = true;
        suppressedBy = by;
        told = finding;
        toldFollowers = followers.size();
        message = finding.message().apply(latch.since()) + alsoAffected(followers);
        return change;
    }

    private @Nullable AlarmChange clear() {
        if (!active) {
            return null;
        }
        active = false;
        suppressedBy = "";
        message = subject.backToNormal(horizon.clock(latch.since()));
        return AlarmChange.CLEARED;
    }

    private AlarmChanged toggleAcknowledged(int interval) {
        acknowledged = !acknowledged;
        return event(interval, acknowledged ? AlarmChange.ACKNOWLEDGED : AlarmChange.UNACKNOWLEDGED);
    }

    private AlarmChanged shelve(int interval, int minutes) {
        shelvedUntil = interval + (int) Math.ceil((double) minutes / Horizon.INTERVAL_MINUTES);
        acknowledged = true;
        return event(interval, AlarmChange.SHELVED);
    }

    /** One that is still active asks to be acknowledged afresh. */
    private AlarmChanged unshelve(int interval) {
        shelvedUntil = NOT_SHELVED;
        acknowledged = !(active && wasAnnounced());
        return event(interval, AlarmChange.UNSHELVED);
    }

    private boolean isShelved() {
        return shelvedUntil != NOT_SHELVED;
    }

    private static String alsoAffected(List<String> followers) {
        if (followers.isEmpty()) {
            return "";
        }
        int unnamed = Math.max(0, followers.size() - NAMED_FOLLOWERS);
        String names = String.join(", ", followers.subList(0, followers.size() - unnamed));
        return " The same goes for " + names + (unnamed > 0 ? " and " + unnamed + " more." : ".");
    }

    private AlarmChanged event(int interval, AlarmChange change) {
        revision++;
        return new AlarmChanged(
                run,
                subject.id(),
                revision,
                interval,
                horizon.iso(interval),
                subject.kind().label(),
                subject.elementType(),
                subject.element(),
                rule.priority().label(),
                change.label(),
                message,
                told.value(),
                subject.kind().unit(),
                active,
                acknowledged,
                isShelved(),
                isShelved() ? horizon.iso(shelvedUntil) : "",
                suppressedBy,
                horizon.iso(activeAt),
                command == null ? "" : command.getUser(),
                command == null ? "" : command.getUserTime(),
                command == null ? "" : command.getComment(),
                true);
    }
}

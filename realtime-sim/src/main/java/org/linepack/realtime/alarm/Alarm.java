package org.linepack.realtime.alarm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmRule.Priority;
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
    private final PriorityLatch urgency;

    private AlarmCondition finding;
    private boolean present;
    private boolean resumed;
    private boolean everRaised;
    private @Nullable Alarm cause;
    private @Nullable Alarm root;
    private double value;
    private AlarmFigures figures = new AlarmFigures(0, "", 0);
    private int announcedAt = NEVER;

    // What the last event said.
    private int revision;
    private AlarmFigures toldFigures = figures;
    private AlarmCondition told;
    private int toldFollowers;
    private boolean toldPresent;
    private Priority priority;
    private String causedBy = "";
    private boolean active;
    private int activeAt;
    private boolean acknowledged = true;
    private int shelvedUntil = NOT_SHELVED;
    private Priority shelvedAt = Priority.LOW;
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
        priority = rule.priority();
        urgency = new PriorityLatch(priority);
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
        alarm.priority = rule.fixedPriority() ? rule.priority() : standing.priority();
        alarm.urgency.set(alarm.priority);
        alarm.shelvedAt = alarm.priority;
        alarm.activeAt = Math.min(-1, horizon.intervalFrom(standing.raised()));
        alarm.latch.resume(alarm.activeAt);
        alarm.announcedAt = standing.suppressed() ? NEVER : alarm.activeAt;
        alarm.everRaised = !standing.suppressed();
        alarm.acknowledged = standing.acknowledged();
        alarm.shelvedUntil = standing.shelvedUntil()
                .map(until -> Math.max(0, horizon.intervalFrom(until)))
                .orElse(NOT_SHELVED);
        return alarm;
    }

    /** An interval's first pass: takes its finding, or null if all is normal. */
    void observe(int interval, @Nullable AlarmCondition found) {
        ThresholdLevel level = found == null ? ThresholdLevel.NORMAL : found.level();
        present = level != ThresholdLevel.NORMAL;
        value = found == null ? 0 : found.value();
        if (found != null && present) {
            finding = found;
        }
        latch.step(interval, level);
        if (resumed && !present && !wasAnnounced()) {
            // It was suppressed until the run before ended, and is not to be raised now that it is over.
            latch.drop(interval);
        }
        if (!latch.isOn()) {
            cause = null;
            root = null;
            announcedAt = NEVER;
        }
    }

    /** The second pass, for one that holds, is this and {@link #rank}. */
    void groupUnder(@Nullable Alarm first) {
        root = first;
    }

    /** One that is only waiting to clear keeps its priority. */
    void rank(Priority called) {
        Priority allowed = rule.fixedPriority() ? rule.priority() : called;
        if (!active) {
            urgency.set(allowed);
        } else if (present) {
            urgency.step(allowed);
        }
    }

    /** The third pass, for one that holds. One that is only waiting to clear is not released just for that. */
    void suppress(int interval, @Nullable Alarm by) {
        if (by != null || present) {
            cause = by;
        }
        if (cause == null && announcedAt == NEVER) {
            announcedAt = interval;
            everRaised = true;
        }
    }

    /**
     * The last pass: tells what has changed.
     *
     * @param followers the elements whose alarms of the same kind this one stands for
     */
    void report(int interval, List<String> followers, List<AlarmChanged> events) {
        AlarmChange change = holds() ? changeWhileHolding(interval, followers) : clear(interval);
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
            case UNACKNOWLEDGE -> acknowledged && everRaised;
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

    /** The alarm that it is grouped under. */
    @Nullable
    Alarm root() {
        return root;
    }

    /** Whether its condition holds in this very interval. */
    boolean isPresent() {
        return present;
    }

    /** The interval in which its condition began. */
    int since() {
        return latch.since();
    }

    /** The priority that its own latest finding calls for, unless the case has fixed one. */
    Priority deserved() {
        return rule.fixedPriority() ? rule.priority() : finding.priority().orElse(rule.priority());
    }

    boolean outranks(Alarm other) {
        return urgency.priority().compareTo(other.urgency.priority()) > 0;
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
        figures = new AlarmFigures(interval, sentences() + alsoAffected(followers), value);
        if (urgency.priority().compareTo(shelvedAt) > 0) {
            shelvedUntil = NOT_SHELVED;
        }
        boolean risen = wasAnnounced() && urgency.priority().compareTo(priority) > 0;
        if (announcedAt == interval || risen) {
            acknowledged = isShelved();
            command = isShelved() ? command : null;
        }
        AlarmChange news = news(interval, risen, followers.size());
        boolean outdated = isRegraded() || present != toldPresent || figures.outdate(toldFigures, rule);
        if (news != null) {
            told = finding;
            toldFollowers = followers.size();
        }
        resumed = false;
        activeAt = active ? activeAt : interval;
        active = true;
        priority = urgency.priority();
        suppressedBy = idOf(cause);
        causedBy = idOf(root);
        return news == null && outdated ? AlarmChange.REFRESHED : news;
    }

    /** The change that an operator should hear of, if there is one. */
    private @Nullable AlarmChange news(int interval, boolean risen, int followers) {
        if (announcedAt == interval) {
            return AlarmChange.ACTIVE;
        }
        if (cause != null) {
            return suppressedBy.isEmpty() ? AlarmChange.SUPPRESSED : null;
        }
        if (risen) {
            return AlarmChange.ESCALATED;
        }
        if (!suppressedBy.isEmpty()) {
            return AlarmChange.UNSUPPRESSED;
        }
        return resumed || isRegraded() || finding.isNewsAfter(told) || followers > toldFollowers
                ? AlarmChange.UPDATED
                : null;
    }

    private boolean isRegraded() {
        return urgency.priority() != priority
                || !idOf(root).equals(causedBy)
                || !idOf(cause).equals(suppressedBy);
    }

    private String sentences() {
        OptionalInt back = latch.clearingSince();
        return back.isEmpty()
                ? finding.message().apply(latch.since())
                : subject.backToNormal(horizon.clock(back.getAsInt())) + " The alarm clears after "
                        + rule.clearAfterMinutes() + " minutes of that.";
    }

    private static String idOf(@Nullable Alarm alarm) {
        return alarm == null ? "" : alarm.subject.id();
    }

    private @Nullable AlarmChange clear(int interval) {
        if (!active) {
            return null;
        }
        resumed = false;
        active = false;
        suppressedBy = "";
        figures = new AlarmFigures(interval, subject.backToNormal(horizon.clock(latch.since())), value);
        return AlarmChange.CLEARED;
    }

    private AlarmChanged toggleAcknowledged(int interval) {
        acknowledged = !acknowledged;
        return event(interval, acknowledged ? AlarmChange.ACKNOWLEDGED : AlarmChange.UNACKNOWLEDGED);
    }

    /** A rise above its present priority ends the shelving early. */
    private AlarmChanged shelve(int interval, int minutes) {
        shelvedUntil = interval + (int) Math.ceil((double) minutes / Horizon.INTERVAL_MINUTES);
        shelvedAt = priority;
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
        toldFigures = figures;
        toldPresent = present;
        return new AlarmChanged(
                run,
                subject.id(),
                revision,
                interval,
                horizon.iso(interval),
                subject.kind().label(),
                subject.elementType(),
                subject.element(),
                priority.label(),
                change.label(),
                figures.message(),
                figures.value(),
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
                true,
                causedBy);
    }
}

package org.linepack.realtime.alarm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.model.AlarmRule.Priority;

/** Puts each effect under its first cause, and gives each alarm its priority. Unlike {@link Suppression}, it hides nothing. */
final class Grouping {
    private Grouping() {}

    /**
     * Settles every alarm that holds.
     *
     * @param holding in the order of their kinds, and the worst of each kind first
     */
    static void settle(List<Alarm> holding) {
        List<Alarm> causes = holding.stream()
                .filter(alarm -> alarm.finding().brings().isPresent())
                .sorted(Comparator.comparing(Alarm::deserved).reversed())
                .toList();
        holding.forEach(alarm -> alarm.groupUnder(rootOf(alarm, causes)));
        holding.forEach(
                alarm -> alarm.rank(alarm.subject.isEquipment() ? withEffects(alarm, holding) : alarm.deserved()));
    }

    /** It stays under the cause that it has for as long as that holds, and while it waits to clear. */
    private static @Nullable Alarm rootOf(Alarm effect, List<Alarm> causes) {
        Alarm known = effect.root();
        Alarm cause = known != null && (known.holds() || !effect.isPresent())
                ? known
                : likeliest(effect, causes).orElse(null);
        return cause == null || cause.root() == null ? cause : cause.root();
    }

    /** What began after the effect did not bring it about. */
    private static Optional<Alarm> likeliest(Alarm effect, List<Alarm> causes) {
        return effect.finding().suspects().stream()
                .flatMap(suspect ->
                        causes.stream().filter(cause -> cause.finding().brings().equals(Optional.of(suspect))))
                .filter(cause -> cause.since() <= effect.since())
                .findFirst();
    }

    private static Priority withEffects(Alarm cause, List<Alarm> holding) {
        return holding.stream()
                .filter(effect -> effect.root() == cause && effect.isPresent())
                .map(Alarm::deserved)
                .reduce(cause.deserved(), PriorityLatch::higher);
    }
}

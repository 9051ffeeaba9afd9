package org.linepack.realtime.alarm;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linepack.events.AlarmChanged;
import org.linepack.model.AlarmKind;
import org.linepack.model.Horizon;
import org.linepack.schemas.AlarmChange;

/**
 * How well the early warning did, over one day or many. Alarms that overlap are one episode, whichever units they name,
 * and cuts under one unbroken warning count as one.
 *
 * @param warned the fuel cuts that began while an earlier warning stood
 * @param missed the other fuel cuts
 * @param falseAlarms the warnings during which no fuel was cut
 * @param totalLeadMinutes the time from warning to cut, summed over those that were warned
 * @param leastLeadMinutes the shortest of those times; 0 if none was warned
 */
public record WarningScore(int warned, int missed, int falseAlarms, long totalLeadMinutes, int leastLeadMinutes) {
    public static final WarningScore NONE = new WarningScore(0, 0, 0, 0, 0);

    /** The intervals from {@code first} up to but not including {@code end}. */
    private record Episode(int first, int end) {
        /** Whether it began in the run before, which has counted it. */
        boolean isCarried() {
            return first < 0;
        }

        boolean overlaps(Episode other) {
            return first < other.end && other.first < end;
        }
    }

    /** The score of one run, from all the changes of its alarms, in order. */
    public static WarningScore of(List<AlarmChanged> alarms) {
        List<Episode> cuts = episodes(alarms, AlarmKind.FUEL_CUT);
        List<Episode> warnings = episodes(alarms, AlarmKind.FUEL_CUT_EXPECTED);
        WarningScore score = NONE;
        for (Episode warning : warnings) {
            Optional<Episode> cut = cuts.stream().filter(warning::overlaps).findFirst();
            if (cut.isEmpty()) {
                score = score.plus(new WarningScore(0, 0, warning.isCarried() ? 0 : 1, 0, 0));
            } else if (cut.get().first > warning.first && !cut.get().isCarried()) {
                int leadMinutes = (cut.get().first - warning.first) * Horizon.INTERVAL_MINUTES;
                score = score.plus(new WarningScore(1, 0, 0, leadMinutes, leadMinutes));
            }
        }
        for (Episode cut : cuts) {
            if (!cut.isCarried()
                    && warnings.stream().noneMatch(warning -> warning.first < cut.first && warning.overlaps(cut))) {
                score = score.plus(new WarningScore(0, 1, 0, 0, 0));
            }
        }
        return score;
    }

    public WarningScore plus(WarningScore other) {
        int least = warned == 0 || other.warned == 0
                ? Math.max(leastLeadMinutes, other.leastLeadMinutes)
                : Math.min(leastLeadMinutes, other.leastLeadMinutes);
        return new WarningScore(
                warned + other.warned,
                missed + other.missed,
                falseAlarms + other.falseAlarms,
                totalLeadMinutes + other.totalLeadMinutes,
                least);
    }

    public int cuts() {
        return warned + missed;
    }

    /** Empty if no cut was warned of. */
    public OptionalDouble meanLeadMinutes() {
        return warned == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) totalLeadMinutes / warned);
    }

    private static List<Episode> episodes(List<AlarmChanged> alarms, AlarmKind kind) {
        BitSet intervals = new BitSet();
        Map<String, Integer> activeSince = new HashMap<>();
        int earliest = 0;
        for (AlarmChanged alarm : alarms) {
            if (!alarm.getKind().equals(kind.label())) {
                continue;
            }
            if (alarm.getActive()) {
                activeSince.putIfAbsent(alarm.getId(), alarm.getInterval());
                earliest = Math.min(earliest, alarm.getInterval() == 0 ? -intervalsActive(alarm) : 0);
                continue;
            }
            Integer first = activeSince.remove(alarm.getId());
            if (first != null) {
                intervals.set(first, alarm.getInterval() + (AlarmChange.ENDED.describes(alarm) ? 1 : 0));
            }
        }
        List<Episode> episodes = new ArrayList<>();
        int first = intervals.nextSetBit(0);
        while (first >= 0) {
            int end = intervals.nextClearBit(first);
            episodes.add(new Episode(first == 0 ? earliest : first, end));
            first = intervals.nextSetBit(end);
        }
        return episodes;
    }

    private static int intervalsActive(AlarmChanged alarm) {
        Duration active =
                Duration.between(OffsetDateTime.parse(alarm.getRaisedTime()), OffsetDateTime.parse(alarm.getTime()));
        return (int) (active.toMinutes() / Horizon.INTERVAL_MINUTES);
    }
}

package org.linepack.realtime.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.schemas.AlarmChange;
import org.linepack.schemas.Alarms;

/** Seeded days of flickering conditions, with operators whose commands arrive late and twice. */
class RandomShiftTest {
    private static final int DAYS = 60;
    private static final List<AlarmKind> KINDS = List.of(AlarmKind.values());

    @Test
    void everyAlarmTellsAConsistentStory() {
        for (int seed = 0; seed < DAYS; seed++) {
            List<AlarmChanged> events = day(seed, false);
            assertThat(events).hasSizeGreaterThan(50);
            events.stream()
                    .collect(Collectors.groupingBy(AlarmChanged::getId))
                    .values()
                    .forEach(RandomShiftTest::checkStory);
        }
    }

    @Test
    void duplicatesChangeNothing() {
        for (int seed = 0; seed < DAYS; seed++) {
            assertThat(day(seed, true)).as("seed %d", seed).isEqualTo(day(seed, false));
        }
    }

    private static void checkStory(List<AlarmChanged> story) {
        boolean raised = false;
        for (int i = 0; i < story.size(); i++) {
            AlarmChanged now = story.get(i);
            assertThat(now.getRevision()).isEqualTo(i + 1);
            if (AlarmChange.ACTIVE.describes(now)) {
                assertThat(raised).as("raised twice: %s", now).isFalse();
                assertThat(now.getAcknowledged()).isEqualTo(now.getShelved());
                raised = true;
            }
            if (AlarmChange.ESCALATED.describes(now)) {
                assertThat(raised).as("escalated but never raised: %s", now).isTrue();
                assertThat(now.getAcknowledged()).isEqualTo(now.getShelved());
            }
            if (AlarmChange.REFRESHED.describes(now)) {
                assertThat(Alarms.needsAttention(now))
                        .as("a refresh asks for nothing new: %s", now)
                        .isEqualTo(Alarms.needsAttention(story.get(i - 1)));
            }
            raised &= now.getActive();
            assertThat(!Alarms.isAnnounced(now) || raised)
                    .as("shown but never raised: %s", now)
                    .isTrue();
            assertThat(now.getActive() || now.getSuppressedBy().isEmpty()).isTrue();
            assertThat(now.getShelved() ? now.getShelvedUntil() : now.getTime()).isGreaterThanOrEqualTo(now.getTime());
        }
        AlarmChanged last = story.get(story.size() - 1);
        assertThat(last.getActive() || last.getShelved()).isFalse();
    }

    private static List<AlarmChanged> day(int seed, boolean duplicates) {
        Random random = new Random(seed);
        Random network = new Random(-seed);
        Shift shift = new Shift();
        Map<String, AlarmCondition> standing = new TreeMap<>();
        List<AlarmCommand> sent = new ArrayList<>();
        for (int t = 0; t < 288; t++) {
            AlarmKind kind = KINDS.get(random.nextInt(KINDS.size()));
            AlarmCondition finding = shift.finding(
                            kind,
                            "e" + random.nextInt(6),
                            2 * random.nextDouble(),
                            random.nextInt(2),
                            AlarmCondition.PRESENT)
                    .at(List.of(Priority.values()).get(random.nextInt(3)));
            standing.put(finding.subject().id(), finding);
            standing.values().removeIf(any -> random.nextInt(15) == 0);
            shift.hold(1, standing.values().toArray(AlarmCondition[]::new));
            if (!shift.events.isEmpty() && random.nextInt(3) == 0) {
                String id =
                        shift.events.get(random.nextInt(shift.events.size())).getId();
                sent.add(command(random, id, Shift.NOW.plusSeconds(t)));
                shift.command(sent.get(sent.size() - 1));
            }
            if (duplicates && !sent.isEmpty()) {
                shift.command(sent.get(network.nextInt(sent.size())));
            }
        }
        return shift.end().events;
    }

    private static AlarmCommand command(Random random, String id, Instant now) {
        return switch (random.nextInt(3)) {
            case 0 -> Alarms.acknowledge("run", id, "desk", now);
            case 1 -> Alarms.shelve("run", id, 1 + random.nextInt(90), "", "desk", now);
            default -> Alarms.unshelve("run", id, "desk", now);
        };
    }
}

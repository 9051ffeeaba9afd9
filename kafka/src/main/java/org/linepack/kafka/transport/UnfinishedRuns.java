package org.linepack.kafka.transport;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.engine.transport.RecordedFeed;
import org.linepack.events.IntervalResult;
import org.linepack.events.Pacing;
import org.linepack.events.Recording;
import org.linepack.events.RunEnded;
import org.linepack.kafka.client.KafkaLog;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.Topic;

/** Finds on the broker the steered runs that have not ended, and how far each has come. */
final class UnfinishedRuns {
    /** A run, ready to be fed from an interval on. */
    record Run(RecordedFeed recorded, Pacing pacing, int nextInterval) {}

    private final RunSetup setup = new RunSetup();
    private final Map<Integer, Map<String, Double>> values = new TreeMap<>();
    private int nextInterval;

    private UnfinishedRuns() {}

    static List<Run> find(KafkaLog log) {
        Map<String, Pacing> paced = new LinkedHashMap<>();
        Set<String> ended = new HashSet<>();
        log.read(Set.of(Topic.RUNS), run -> true, event -> {
            if (event instanceof Pacing pacing) {
                paced.put(pacing.getRun(), pacing);
            } else if (event instanceof RunEnded end) {
                ended.add(end.getRun());
            }
        });
        paced.keySet().removeAll(ended);
        Map<String, UnfinishedRuns> found = new HashMap<>();
        if (!paced.isEmpty()) {
            log.read(
                    RunSetup.topicsAnd(Topic.RECORDINGS, Topic.INTERVALS),
                    paced::containsKey,
                    event -> found.computeIfAbsent(Topic.runOf(event), run -> new UnfinishedRuns())
                            .accept(event));
        }
        return paced.values().stream()
                .flatMap(pacing -> Stream.ofNullable(found.get(pacing.getRun())).flatMap(run -> run.steered(pacing)))
                .toList();
    }

    private void accept(SpecificRecord event) {
        if (event instanceof Recording recording) {
            values.put(recording.getInterval(), recording.getValues());
        } else if (event instanceof IntervalResult result) {
            nextInterval = Math.max(nextInterval, result.getInterval() + 1);
        } else {
            setup.accept(event);
        }
    }

    /** A paced run with no recording belongs to a command that feeds it itself. */
    private Stream<Run> steered(Pacing pacing) {
        if (!setup.isComplete() || values.size() != setup.day().horizon().intervals()) {
            return Stream.empty();
        }
        return Stream.of(new Run(
                RecordedFeed.of(pacing.getRun(), setup.day(), List.copyOf(values.values())), pacing, nextInterval));
    }
}

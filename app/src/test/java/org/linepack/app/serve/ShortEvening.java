package org.linepack.app.serve;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.stream.Stream;
import org.linepack.model.testing.TestFiles;

/** Six hours of the six-bus day, with a backup fuel at G1. It warns at 17:05, and the remedy is to switch at once. */
final class ShortEvening {
    /** The intervals up to and with the one that warns. */
    static final int UNTIL_WARNED = 26;

    /** Left to itself, the evening sheds over 20 MWh. */
    static final double MOST_SHED_AFTER_REMEDY_MWH = 10;

    private ShortEvening() {}

    /** The case's arguments, and then some more. */
    static Object[] with(Object... more) {
        Stream<Object> day = Stream.of(
                TestFiles.project("examples/six-bus"),
                "--set=start=2024-04-10T15:00",
                "--set=intervals=72",
                "--set=power.units.G1.backupFuel={tankMwh: 2000, extraCostPerMwh: 100, switchMinutes: 20, switchMw: 50}");
        return Stream.concat(day, Stream.of(more)).toArray();
    }

    /** Steps a paused run until it has done this many intervals. */
    static void stepTo(Serving serving, String run, int intervals) throws IOException, InterruptedException {
        String path = "/api/runs/" + run;
        for (int t = serving.get(path).get("intervalsDone").asInt(); t < intervals; t++) {
            serving.post(path + "/step", "");
        }
        await().atMost(Serving.PATIENCE)
                .until(() -> serving.get(path).get("intervalsDone").asInt() == intervals);
    }
}

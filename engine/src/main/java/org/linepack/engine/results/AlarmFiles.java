package org.linepack.engine.results;

import java.io.IOException;
import java.util.List;
import org.linepack.events.AlarmChanged;

/** Writes a run's alarms: a row for each change. */
public final class AlarmFiles {
    private AlarmFiles() {}

    public static void write(ResultWriter files, List<AlarmChanged> alarms) throws IOException {
        try (CsvFile csv = files.csv(ResultFile.ALARMS)) {
            for (AlarmChanged alarm : alarms) {
                csv.row(
                        alarm.getTime(),
                        alarm.getId(),
                        alarm.getKind(),
                        alarm.getPriority(),
                        alarm.getState(),
                        alarm.getMessage());
            }
        }
    }
}

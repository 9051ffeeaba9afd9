package org.linepack.formats.schedule;

import static org.linepack.formats.keys.ValueType.Text.TEXT;
import static org.linepack.formats.keys.ValueType.Text.choice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType.Range;
import org.linepack.formats.loading.Overrides;
import org.linepack.formats.series.SeriesFileKeys;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Horizon;
import org.linepack.model.Problem;

/** The keys that say how to read a schedule's file: its own, and those that it shares with a file of series. */
final class ScheduleKeys {
    static final String OPTION = "--schedule-key";

    private static final KeySet<Void> ALL = new KeySet<>();

    static final Key<String> STAMPS =
            ALL.input("stamps", choice("start", "end")).means("Whether a row's period starts or ends at its time.");
    static final Key<?> NAME_COLUMN = ALL.input("nameColumn", TEXT.oneOrMore())
            .means("In long form, the column or columns that name each row's unit (found by name).");
    static final Key<String> VALUE_COLUMN =
            ALL.input("valueColumn", TEXT).means("In long form, the column of outputs (found by name).");
    static final Key<String> UP_COLUMN =
            ALL.input("upColumn", TEXT).means("In long form, the column of up awards (found by name).");
    static final Key<String> DOWN_COLUMN =
            ALL.input("downColumn", TEXT).means("In long form, the column of down awards (found by name).");
    static final Key<?> IGNORE =
            ALL.input("ignore", TEXT.oneOrMore()).means("Units and columns of the file that are not to be read.");
    static final Key<String> MISSING = ALL.input("missing", choice("error", "zero"), "error")
            .means("What it means if a unit that may run has no output (%s).");
    static final Key<Number> AWARD_MINUTES = ALL.input(
                    "awardMinutes", Range.MINUTES.from(Horizon.INTERVAL_MINUTES), Horizon.INTERVAL_MINUTES)
            .means("The time in which a unit must make the move that it is awarded (%s).");

    private static final List<String> OF_SERIES = List.of(
            "time",
            "period",
            "periodMinutes",
            "timeZone",
            "zoneColumn",
            "start",
            "dateOrder",
            "where",
            "columns",
            "unit",
            "scale",
            "decimal",
            "delimiter",
            "encoding",
            "sheet");

    static {
        OF_SERIES.forEach(name ->
                ALL.input(Objects.requireNonNull(SeriesFileKeys.ENTRY.keys().get(name))));
    }

    private ScheduleKeys() {}

    /** Reads and checks {@code KEY=VALUE} pairs. */
    static CaseSection parse(List<String> pairs, String file, ProblemLog problems) {
        CaseSection keys = CaseSection.checked(Overrides.ofOption(OPTION, pairs, ALL, file, problems), ALL, problems);
        problems.stopIfErrors();
        return keys;
    }

    /** The keys under which the file is read as a plain table of columns. */
    static CaseSection ofTable(CaseSection keys) {
        Map<String, KeyTree> kept = new LinkedHashMap<>(keys.entries());
        kept.keySet().removeIf(name -> !OF_SERIES.contains(name) && !name.equals(STAMPS.name()));
        return new CaseSection("", "", new KeyTree.Keys(kept, keys.place()), keys.problems());
    }

    /** The series' readers advise keys of {@code case.yaml}, in which a schedule has no entry. */
    static Problem withWayToSetKeys(Problem problem) {
        boolean advisesKey = !problem.place().startsWith(OPTION)
                && ALL.keys().keySet().stream()
                        .anyMatch(
                                name -> problem.cause().matches("(?s).*(file's|its|with|key|check) '" + name + "'.*"));
        return advisesKey ? new Problem(problem.place(), problem.cause() + " (as " + OPTION + " KEY=VALUE)") : problem;
    }
}

package org.linepack.formats.unitfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.linepack.formats.casefile.CommitKeys;
import org.linepack.formats.casefile.FiledCommitTerms;
import org.linepack.formats.casefile.GridKeys;
import org.linepack.formats.casefile.UnitKeys;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.unitfile.GeneratorTable.Column;
import org.linepack.model.InputException;
import org.linepack.model.power.CommitRules.StartCost;

/** Gives the grid's thermal units their ramp rates and commitment terms from a table like RTS-GMLC's {@code gen.csv}. */
public final class UnitFileImporter {
    /** The file has no notice, so these usual ones stand in, by unit type. */
    private static final Map<String, Integer> START_MINUTES =
            Map.of("ct", 10, "gt", 10, "ic", 10, "cc", 120, "steam", 360, "st", 360, "nuclear", 1440);

    private static final Set<String> THERMAL_FUELS = Set.of("coal", "oil", "ng", "gas", "natural gas", "nuclear");

    /** Types that have nothing to commit. */
    private static final Set<String> OTHER_TYPES = Set.of("hydro", "ror", "pv", "rtpv", "csp", "wind", "sync_cond");

    /** RTS-GMLC writes this for a time or a heat that does not apply. */
    private static final double FILLER = 9999;

    private final GeneratorTable table;
    private final KeyTree.Keys ramps;
    private final Map<String, FiledCommitTerms> terms = new LinkedHashMap<>();
    private final Map<String, List<Sheet.Row>> remarks = new LinkedHashMap<>();

    private UnitFileImporter(GeneratorTable table) {
        this.table = table;
        ramps = new KeyTree.Keys(table.place());
    }

    /**
     * Reads the rows of the grid's units.
     *
     * @param key the key that names the file
     * @param power the grid's keys, from its network file and from the case
     */
    public static UnitFileImporter read(Path file, CaseSection key, KeyTree.Keys power) {
        GeneratorTable table = GeneratorTable.read(file, key);
        UnitFileImporter importer = new UnitFileImporter(table);
        ProblemLog faults = new ProblemLog();
        Set<String> seen = new HashSet<>();
        for (Sheet.Row row : table.rows()) {
            // A row with no type and no fuel is a note, a total or a row of units, unless it names a unit.
            if (!(table.text(row, Column.TYPE) + table.text(row, Column.FUEL)).isEmpty()
                    || power.under(GridKeys.UNITS).has(table.text(row, Column.ID))) {
                faults.attempt(() -> importer.readRow(row, seen, power));
            }
        }
        faults.stopIfErrors();
        if (importer.terms.isEmpty()) {
            throw new InputException(
                    table.place(),
                    "nothing reads this file: no thermal unit under " + Messages.quote(Column.ID.heading)
                            + " is one of the grid's, which are "
                            + Messages.list(
                                    power.under(GridKeys.UNITS).entries().keySet()));
        }
        importer.remarks.forEach((remark, rows) -> key.problems()
                .warn(
                        table.place(rows.get(0)),
                        remark + ": " + Messages.list(rows, row -> table.text(row, Column.ID))));
        return importer;
    }

    /** The keys for {@code power.units} that hold whether or not a unit is committed. */
    public KeyTree.Keys unitKeys() {
        return ramps;
    }

    /** By unit id. */
    public Map<String, FiledCommitTerms> commitTerms() {
        return terms;
    }

    private void readRow(Sheet.Row row, Set<String> seen, KeyTree.Keys power) {
        table.requireWhole(row);
        String id = table.text(row, Column.ID);
        if (id.isEmpty() || !seen.add(id)) {
            throw new InputException(
                    table.place(row),
                    id.isEmpty() ? "this row has no " + Column.ID.heading : "the unit " + id + " is given twice");
        }
        String type = Messages.fold(table.text(row, Column.TYPE));
        KeyTree unit = power.under(GridKeys.UNITS).entries().get(id);
        if (type.equals("storage")) {
            if (!power.under(GridKeys.BATTERIES).has(id)) {
                remark(row, "left out the storage, whose energy is not in this file (give it under power.batteries)");
            }
        } else if (!START_MINUTES.containsKey(type)
                && !THERMAL_FUELS.contains(Messages.fold(table.text(row, Column.FUEL)))) {
            if (!OTHER_TYPES.contains(type)) {
                remark(row, "left out the units whose type and fuel are not known as thermal");
            }
        } else if (unit == null) {
            remark(row, "left out the units that the grid lacks");
        } else if (unit instanceof KeyTree.Keys keys) {
            readUnit(row, id, type, keys.under(UnitKeys.COMMIT));
        }
    }

    private void readUnit(Sheet.Row row, String id, String type, KeyTree.Keys ownTerms) {
        String place = table.place(row);
        table.number(row, Column.RAMP).stream()
                .filter(mwPerMinute -> mwPerMinute > 0)
                .forEach(mwPerMinute -> ramps.put(id, new KeyTree.Keys(place).put(UnitKeys.RAMP, 60 * mwPerMinute)));
        KeyTree.Keys commit = new KeyTree.Keys(place);
        table.number(row, Column.MIN_UP)
                .ifPresentOrElse(
                        hours -> commit.put(CommitKeys.MIN_UP, hours),
                        () -> remarkOnDefault(row, CommitKeys.MIN_UP, ownTerms));
        table.number(row, Column.MIN_DOWN)
                .ifPresentOrElse(
                        hours -> commit.put(CommitKeys.MIN_DOWN, hours),
                        () -> remarkOnDefault(row, CommitKeys.MIN_DOWN, ownTerms));
        List<StartCost> steps = startCosts(row);
        if (!steps.isEmpty()) {
            commit.put(CommitKeys.START_COST, keys(steps, place));
        }
        Integer minutes = START_MINUTES.get(type);
        if (minutes != null) {
            commit.put(CommitKeys.START_MINUTES, minutes);
        } else {
            remarkOnDefault(row, CommitKeys.START_MINUTES, ownTerms);
        }
        boolean paysToStop = table.number(row, Column.SHUTDOWN_COST).orElse(0) > 0;
        terms.put(id, new FiledCommitTerms(commit, paysToStop));
    }

    /**
     * A start is hot at first, and warm and cold from those times after a shutdown. With no time to cool, every start
     * costs as much as the coldest. None if the row gives no cost at all.
     */
    private List<StartCost> startCosts(Sheet.Row row) {
        OptionalDouble coldHours = given(row, Column.COLD_HOURS);
        List<StartCost> steps = new ArrayList<>();
        addStep(steps, row, Column.HOT_HEAT, 0);
        table.number(row, Column.WARM_HOURS).stream()
                .filter(hours -> hours != FILLER)
                .forEach(hours -> addStep(steps, row, Column.WARM_HEAT, coldHours.isPresent() ? hours : 0));
        if (coldHours.isEmpty()) {
            addStep(steps, row, Column.WARM_HEAT, 0);
        }
        addStep(steps, row, Column.COLD_HEAT, coldHours.orElse(0));
        if (steps.isEmpty()) {
            table.number(row, Column.START_COST).ifPresent(usd -> steps.add(new StartCost(0, usd)));
        }
        return steps;
    }

    /** A step takes the place of one from the same time, and adds nothing to one of the same cost. */
    private void addStep(List<StartCost> steps, Sheet.Row row, Column heat, double afterHoursOff) {
        OptionalDouble mmbtu = given(row, heat);
        if (mmbtu.isEmpty()) {
            return;
        }
        double usdPerMmbtu = table.number(row, Column.FUEL_PRICE)
                .orElseThrow(() -> new InputException(
                        table.place(row), "a start heat needs a " + Messages.quote(Column.FUEL_PRICE.heading)));
        double usd = mmbtu.getAsDouble() * usdPerMmbtu
                + table.number(row, Column.START_COST).orElse(0);
        steps.removeIf(step -> step.afterHoursOff() == afterHoursOff);
        if (steps.isEmpty() || steps.get(steps.size() - 1).usd() != usd) {
            steps.add(new StartCost(steps.isEmpty() ? 0 : afterHoursOff, usd));
        }
    }

    private OptionalDouble given(Sheet.Row row, Column column) {
        return table.number(row, column).stream()
                .filter(value -> value != 0 && value != FILLER)
                .findAny();
    }

    private static KeyTree keys(List<StartCost> steps, String place) {
        for (int s = 1; s < steps.size(); s++) {
            if (steps.get(s).afterHoursOff() < steps.get(s - 1).afterHoursOff()
                    || steps.get(s).usd() < steps.get(s - 1).usd()) {
                return new KeyTree.Unusable(
                        "the start times and heats must not fall from hot to warm to cold; mend the row, or give the"
                                + " unit a startCost in the case",
                        place);
            }
        }
        return new KeyTree.Items(
                steps.stream()
                        .<KeyTree>map(step -> new KeyTree.Keys(place)
                                .put(CommitKeys.AFTER_HOURS_OFF, step.afterHoursOff())
                                .put(CommitKeys.STEP_COST, step.usd()))
                        .toList(),
                place);
    }

    private void remarkOnDefault(Sheet.Row row, Key<Number> key, KeyTree.Keys ownTerms) {
        if (!ownTerms.has(key.name())) {
            remark(
                    row,
                    "commit." + key.name() + " is taken as "
                            + Messages.number(key.usual().orElseThrow().doubleValue())
                            + " where the row does not tell it");
        }
    }

    private void remark(Sheet.Row row, String remark) {
        remarks.computeIfAbsent(remark, text -> new ArrayList<>()).add(row);
    }
}

package org.linepack.formats.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.linepack.formats.casefile.AreaKeys;
import org.linepack.formats.casefile.ElementKeys;
import org.linepack.formats.casefile.FiledCommitTerms;
import org.linepack.formats.casefile.GridKeys;
import org.linepack.formats.casefile.UnitKeys;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.matlab.MatlabFile;
import org.linepack.formats.matlab.MatlabFile.Row;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.InputException;

/** Turns a MATPOWER case of version 1 or 2 into the {@code power} keys. Columns have the names of its manual. */
public final class MatpowerImporter {
    private static final int BUS_I = 1, BUS_TYPE = 2, PD = 3, GS = 5, BUS_AREA = 7;
    private static final int GEN_BUS = 1,
            GEN_STATUS = 8,
            PMAX = 9,
            PMIN = 10,
            RAMP_AGC = 17,
            RAMP_10 = 18,
            RAMP_30 = 19;
    private static final int F_BUS = 1,
            T_BUS = 2,
            BR_X = 4,
            RATE_A = 6,
            TAP = 9,
            SHIFT = 10,
            BR_STATUS = 11,
            ANGMIN = 12,
            ANGMAX = 13;
    private static final int DC_STATUS = 3, DC_PF = 4, DC_LOSS0 = 16, DC_LOSS1 = 17;
    private static final int ISOLATED = 4;
    private static final int GEN_COLUMNS_OF_VERSION_2 = 21;
    private static final double FULL_TURN_DEGREES = 360;

    /** A unit with no bound gets this many times the whole load, which never binds and keeps the solver well scaled. */
    private static final double UNBOUNDED_IN_LOADS = 10;

    /** What is read, and what has no bearing on a DC power flow. */
    private static final Set<String> UNDERSTOOD = Set.of(
            "version",
            "baseMVA",
            "bus",
            "gen",
            "branch",
            "gencost",
            "areas",
            "bus_name",
            "gen_name",
            "branch_name",
            "gentype",
            "genfuel",
            "dcline");

    private final MatlabFile file;
    private final ProblemLog problems;
    private final ProblemLog faults = new ProblemLog();
    private final Set<String> buses = new HashSet<>();
    private final Set<String> isolated = new LinkedHashSet<>();
    private final Map<String, Row> costRows = new HashMap<>();
    private final KeyTree.Keys units;
    private double totalLoadMw;

    public MatpowerImporter(MatlabFile file, ProblemLog problems) {
        this.file = file;
        this.problems = problems;
        units = new KeyTree.Keys(file.table("gen").place());
    }

    public KeyTree.Keys keys(boolean withDcLines) {
        for (String name : List.of("baseMVA", "bus", "gen", "branch")) {
            if (!file.has(name)) {
                throw new InputException(
                        file.name(),
                        "not a MATPOWER case: it has no " + name
                                + (file.has("junction")
                                        ? "; it looks like a matgas file, which belongs under gas.file"
                                        : ""));
            }
        }
        KeyTree.Keys power = new KeyTree.Keys(file.name())
                .put(
                        GridKeys.BASE_MVA,
                        new KeyTree.Num(
                                file.number("baseMVA", 0), file.table("baseMVA").place()));
        boolean version2 = isVersion2();
        readBuses(power);
        readUnits(version2);
        power.put(GridKeys.LINES, lines(version2)).put(GridKeys.UNITS, units);
        readDcLines(withDcLines);
        faults.stopIfErrors();
        List<String> others =
                file.names().stream().filter(name -> !UNDERSTOOD.contains(name)).toList();
        if (!others.isEmpty()) {
            problems.warn(file.table(others.get(0)).place(), "left out of the model: " + Messages.list(others));
        }
        return power;
    }

    /** What the file says of a unit's starts and stops, once its {@link #keys} have been read. */
    public FiledCommitTerms commitTerms(String unit) {
        Row row = costRows.get(unit);
        return row == null ? FiledCommitTerms.NONE : GenCost.commitTerms(row);
    }

    /** The buses of each of the areas that a case names. The file's other areas have no bearing on it. */
    public KeyTree.Keys areas(KeyTree.Keys named) {
        Map<String, List<KeyTree>> members = new LinkedHashMap<>();
        KeyTree.Keys areas = new KeyTree.Keys(named.place());
        for (Row row : file.table("bus").rows()) {
            if (row.cells().size() >= BUS_AREA && !isolated.contains(row.id(BUS_I))) {
                members.computeIfAbsent(row.id(BUS_AREA), id -> new ArrayList<>())
                        .add(new KeyTree.Text(row.id(BUS_I), row.place()));
            }
        }
        named.entries().forEach((id, area) -> {
            List<KeyTree> listed = members.get(id);
            KeyTree ids = listed != null
                    ? new KeyTree.Items(listed, area.place())
                    : new KeyTree.Unusable(
                            "they are not given, and the areas of " + file.name() + " are "
                                    + (members.isEmpty() ? "none" : Messages.list(members.keySet())),
                            area.place());
            areas.put(id, new KeyTree.Keys(area.place()).put(AreaKeys.BUSES, ids));
        });
        return areas;
    }

    /** A solved case of version 1 keeps its results in the columns that version 2 gives to ramp and angle limits. */
    private boolean isVersion2() {
        boolean wide = width("gen") >= GEN_COLUMNS_OF_VERSION_2 || width("branch") == ANGMAX;
        String version = file.text("version", !file.isBare() && wide ? "2" : "1");
        if (!version.equals("1") && !version.equals("2")) {
            throw new InputException(
                    file.table("version").place(), "only versions 1 and 2 are read, not " + Messages.quote(version));
        }
        return version.equals("2");
    }

    private int width(String table) {
        return file.table(table).rows().stream()
                .findFirst()
                .map(row -> row.cells().size())
                .orElse(0);
    }

    /** Reads each row that is whole. A row of another width has lost or gained a number, which shifts all the rest. */
    private void forEachRow(String table, int leastWidth, ObjIntConsumer<Row> reader) {
        List<Row> rows = file.table(table).rows();
        int median = rows.stream()
                .mapToInt(row -> row.cells().size())
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElse(0);
        int usual = Math.max(leastWidth, median);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int number = i + 1;
            if (row.cells().size() != usual) {
                faults.error(
                        row.place(),
                        "this row of " + table + " has " + row.cells().size() + " columns, not " + usual);
            } else {
                faults.attempt(() -> reader.accept(row, number));
            }
        }
    }

    private void readBuses(KeyTree.Keys power) {
        List<KeyTree> ids = new ArrayList<>();
        KeyTree.Keys loads = new KeyTree.Keys(file.table("bus").place());
        forEachRow("bus", GS, (row, number) -> {
            String id = row.id(BUS_I);
            if (!buses.add(id)) {
                throw new InputException(row.place(), "bus " + id + " is given twice");
            }
            if (row.number(BUS_TYPE) == ISOLATED) {
                isolated.add(id);
                return;
            }
            double loadMw = row.number(PD) + row.number(GS);
            totalLoadMw += Math.abs(loadMw);
            ids.add(new KeyTree.Text(id, row.place()));
            loads.put(id, new KeyTree.Num(loadMw, row.place()));
        });
        faults.stopIfErrors();
        if (!isolated.isEmpty()) {
            problems.warn(
                    loads.place(),
                    "left out, with all that hangs on them, the buses of type 4: " + Messages.list(isolated));
        }
        power.put(GridKeys.BUSES, new KeyTree.Items(ids, loads.place())).put(GridKeys.LOADS, loads);
    }

    /** Whether all the buses in some columns of a row are in the model. */
    private boolean connects(Row row, int... columns) {
        boolean all = true;
        for (int column : columns) {
            if (!buses.contains(row.id(column))) {
                throw new InputException(row.place(), "there is no bus " + row.id(column));
            }
            all &= !isolated.contains(row.id(column));
        }
        return all;
    }

    private KeyTree.Keys lines(boolean version2) {
        KeyTree.Keys lines = new KeyTree.Keys(file.table("branch").place());
        forEachRow("branch", BR_STATUS, (row, number) -> {
            boolean on = row.number(BR_STATUS) > 0;
            if (!on && row.number(BR_X) == 0) {
                problems.warn(
                        row.place(),
                        "left out the branch L" + number + ", which is out of service and has no reactance");
            } else if (connects(row, F_BUS, T_BUS)) {
                lines.put("L" + number, line(row, version2).put(ElementKeys.ON, on));
            }
        });
        return lines;
    }

    private static KeyTree.Keys line(Row row, boolean version2) {
        KeyTree.Keys line = new KeyTree.Keys(row.place())
                .put(ElementKeys.FROM, row.id(F_BUS))
                .put(ElementKeys.TO, row.id(T_BUS))
                .put(GridKeys.REACTANCE, row.number(BR_X))
                .put(GridKeys.SHIFT, row.number(SHIFT));
        if (row.number(TAP) != 0) {
            line.put(GridKeys.TAP, row.number(TAP));
        }
        if (row.number(RATE_A) != 0) {
            line.put(GridKeys.LIMIT_MW, row.number(RATE_A));
        }
        if (version2 && row.cells().size() >= ANGMAX && (row.number(ANGMIN) != 0 || row.number(ANGMAX) != 0)) {
            if (row.number(ANGMIN) > -FULL_TURN_DEGREES) {
                line.put(GridKeys.MIN_ANGLE, row.number(ANGMIN));
            }
            if (row.number(ANGMAX) < FULL_TURN_DEGREES) {
                line.put(GridKeys.MAX_ANGLE, row.number(ANGMAX));
            }
        }
        return line;
    }

    private void readUnits(boolean version2) {
        int count = file.table("gen").rows().size();
        List<Row> costs = file.table("gencost").rows();
        if (costs.isEmpty() && count > 0) {
            problems.warn(
                    units.place(), "the file has no gencost, so units are free unless the case gives their costs");
        } else if (costs.size() != count && costs.size() != 2 * count) {
            throw new InputException(
                    file.table("gencost").place(),
                    "gencost has " + costs.size() + " rows for " + count
                            + " generators; it needs one for each, in service or not");
        }
        List<String> names = unitNames(count);
        forEachRow("gen", PMIN, (row, number) -> {
            if (!connects(row, GEN_BUS)) {
                return;
            }
            String id = names.get(number - 1);
            KeyTree cost = costs.isEmpty() ? new KeyTree.Keys(row.place()) : GenCost.curve(costs.get(number - 1));
            boolean on = row.number(GEN_STATUS) > 0;
            if (!on && (cost instanceof KeyTree.Unusable || row.number(PMIN) > row.number(PMAX))) {
                problems.warn(
                        row.place(),
                        "left out the unit " + id + ", which is out of service and has unusable limits or costs");
                return;
            }
            if (!costs.isEmpty()) {
                costRows.put(id, costs.get(number - 1));
            }
            units.put(
                    id,
                    new KeyTree.Keys(row.place())
                            .put(ElementKeys.BUS, row.id(GEN_BUS))
                            .put(UnitKeys.MIN_MW, bound(row, PMIN, id))
                            .put(UnitKeys.MAX_MW, bound(row, PMAX, id))
                            .put(UnitKeys.RAMP, version2 ? rampMwPerHour(row) : Double.POSITIVE_INFINITY)
                            .put(UnitKeys.COST, cost)
                            .put(ElementKeys.ON, on));
        });
    }

    private List<String> unitNames(int count) {
        List<String> names = file.table("gen_name").rows().stream()
                .map(row -> row.cells().get(0).strip())
                .toList();
        if (names.size() == count && Set.copyOf(names).size() == count && !names.contains("")) {
            return names;
        }
        if (!names.isEmpty()) {
            problems.warn(
                    file.table("gen_name").place(),
                    "gen_name does not give each generator a name of its own, so units are G1, G2 and so on");
        }
        return IntStream.rangeClosed(1, count).mapToObj(number -> "G" + number).toList();
    }

    private double bound(Row row, int column, String id) {
        double mw = row.number(column);
        if (Double.isFinite(mw)) {
            return mw;
        }
        double large = Math.copySign(UNBOUNDED_IN_LOADS * totalLoadMw, mw);
        problems.warn(
                row.place(),
                "the unit " + id + " has an infinite limit, which is taken as " + Messages.number(large) + " MW");
        return large;
    }

    /** The first of the three rates that is given. RTS-GMLC puts MW per minute in all of them, so the order matters. */
    private static double rampMwPerHour(Row row) {
        int[] columns = {RAMP_AGC, RAMP_10, RAMP_30};
        int[] perHour = {60, 6, 2};
        for (int i = 0; i < columns.length && columns[i] <= row.cells().size(); i++) {
            if (row.number(columns[i]) > 0) {
                return perHour[i] * row.number(columns[i]);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A DC line that holds its schedule is a fixed load at one end and a fixed source at the other. */
    private void readDcLines(boolean wanted) {
        forEachRow("dcline", DC_LOSS1, (row, number) -> {
            if (row.number(DC_STATUS) <= 0 || !connects(row, F_BUS, T_BUS)) {
                return;
            }
            if (!wanted) {
                problems.warn(
                        row.place(),
                        "left out the DC line from bus " + row.id(F_BUS) + " to " + row.id(T_BUS)
                                + "; with power.dcLines it carries its scheduled power");
                return;
            }
            double sentMw = row.number(DC_PF);
            double receivedMw = sentMw - row.number(DC_LOSS0) - row.number(DC_LOSS1) * sentMw;
            units.put("DC" + number + "-from", fixed(row, F_BUS, 0 - sentMw))
                    .put("DC" + number + "-to", fixed(row, T_BUS, receivedMw));
        });
    }

    private static KeyTree.Keys fixed(Row row, int busColumn, double mw) {
        return new KeyTree.Keys(row.place())
                .put(ElementKeys.BUS, row.id(busColumn))
                .put(UnitKeys.MIN_MW, mw)
                .put(UnitKeys.MAX_MW, mw)
                .put(UnitKeys.COMMIT, new KeyTree.Num(0, row.place()))
                .put(UnitKeys.COST, new KeyTree.Keys(row.place()));
    }
}

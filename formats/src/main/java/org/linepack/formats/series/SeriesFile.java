package org.linepack.formats.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.series.SeriesColumn.Cells;
import org.linepack.formats.table.CellNumbers;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.table.Sheet.Row;
import org.linepack.formats.table.SheetFiles;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.model.Horizon;

/** The named series of one entry of {@code forecast} or {@code actual}, after its filters and renamings. */
public final class SeriesFile {
    private final CaseSection entry;
    private final SeriesTable table;
    private final RowTimes clock;
    private final List<Row> rows;
    private final List<Integer> filtered = new ArrayList<>();
    private final List<SeriesColumn> columns;

    private SeriesFile(SeriesTable table, CaseSection entry, Horizon horizon) {
        this.entry = entry;
        this.table = table;
        for (Key<String> key : List.of(SeriesFileKeys.PERIOD, SeriesFileKeys.ZONE_COLUMN)) {
            entry.at(key).texts().forEach(name -> table.column(name, entry.at(key)));
        }
        clock = new RowTimes(table, entry, horizon);
        rows = keptRows();
        List<Map.Entry<String, Cells>> offered = entry.has(SeriesFileKeys.NAME_COLUMN) ? longForm() : wideForm();
        List<Map.Entry<String, List<Cells>>> named = entry.has(SeriesFileKeys.COLUMNS)
                ? chosen(offered)
                : offered.stream()
                        .map(each -> Map.entry(each.getKey(), List.of(each.getValue())))
                        .toList();
        List<Integer> valueColumns = offered.stream()
                .map(each -> each.getValue().column())
                .distinct()
                .toList();
        SeriesColumn.Source source = new SeriesColumn.Source(
                table, entry, clock.timing(), numbers(table, valueColumns, entry), horizon.zone());
        String field = entry.has(SeriesFileKeys.FIELD) ? "." + entry.text(SeriesFileKeys.FIELD) : "";
        columns = named.stream()
                .map(each -> new SeriesColumn(
                        field.isEmpty()
                                ? each.getKey()
                                : ColumnHeadings.withoutUnit(each.getKey()).strip() + field,
                        source,
                        each.getValue()))
                .toList();
    }

    public static SeriesFile read(CaseSection entry, Path folder, Horizon horizon) {
        CaseSection name = entry.node() instanceof KeyTree.Text ? entry : entry.required(SeriesFileKeys.FILE);
        if (name.text().isEmpty()
                || entry.entries().keySet().stream()
                        .anyMatch(key -> entry.at(key).isAtFault())) {
            entry.problems().stopIfErrors();
        }
        return read(name.file(folder), entry, horizon);
    }

    /** Reads a file that the entry's keys describe but do not name. */
    public static SeriesFile read(Path file, CaseSection entry, Horizon horizon) {
        SeriesTable table = table(sheets(file, entry), entry);
        RowErrors faults = new RowErrors(table.sheet());
        table.checkWidths(faults);
        faults.stopIfAny();
        return new SeriesFile(table.withHoursAsRows(), entry, horizon);
    }

    private static List<Sheet> sheets(Path path, CaseSection entry) {
        return SheetFiles.read(
                path,
                entry.at(SeriesFileKeys.SHEET),
                entry.at(SeriesFileKeys.ENCODING),
                entry.text(SeriesFileKeys.DELIMITER),
                "set the file's 'encoding'");
    }

    private static CellNumbers numbers(SeriesTable table, List<Integer> columns, CaseSection entry) {
        NumberText.Mark given =
                entry.choice(SeriesFileKeys.DECIMAL, NumberText.Mark.class).orElse(NumberText.Mark.NONE);
        return new CellNumbers(
                table.sheet(), table.rows(), columns, given, "set the file's 'decimal' to point or comma");
    }

    private static SeriesTable table(List<Sheet> sheets, CaseSection entry) {
        List<SeriesTable> tables = sheets.stream()
                .flatMap(sheet -> SeriesTable.find(sheet, entry).stream())
                .toList();
        if (tables.isEmpty()) {
            throw SeriesTable.notFound(
                    sheets.stream()
                            .max(Comparator.comparingInt(sheet -> sheet.rows().size()))
                            .orElseThrow(),
                    entry);
        }
        if (tables.size() > 1) {
            throw entry.refusal("several sheets have series, so choose one with 'sheet': "
                    + Messages.list(tables, each -> each.sheet().file()));
        }
        return tables.get(0);
    }

    public String place() {
        return table.sheet().place(table.header());
    }

    public List<SeriesColumn> columns() {
        return columns;
    }

    /** The column that a key names. */
    public SeriesColumn column(String name, CaseSection key) {
        List<String> names = columns.stream().map(SeriesColumn::name).toList();
        return columns.get(
                ColumnHeadings.require(names, name, key, table.sheet().file()));
    }

    /** One column of a long table, parted by the names in others. */
    public Map<String, SeriesColumn> parted(List<SeriesColumn> naming, SeriesColumn values) {
        Map<String, SeriesColumn> parts = new LinkedHashMap<>();
        parted(naming.stream().map(SeriesColumn::index).toList(), values.index())
                .forEach(part ->
                        parts.put(part.getKey(), values.part(values.name() + " of " + part.getKey(), part.getValue())));
        return parts;
    }

    public String summary() {
        return table.sheet().file() + ", " + rows.size() + " rows of " + clock.summary();
    }

    private List<Row> keptRows() {
        List<Row> kept = table.rows();
        for (CaseSection filter : entry.each(SeriesFileKeys.WHERE)) {
            int column = table.column(filter.id(), filter);
            Set<String> wanted = filter.texts().stream().map(Messages::fold).collect(Collectors.toSet());
            List<Row> before = kept;
            kept = before.stream()
                    .filter(row -> wanted.contains(Messages.fold(row.cell(column))))
                    .toList();
            if (kept.isEmpty()) {
                throw filter.refusal(
                        filter.key() + " keeps no row of " + table.sheet().file() + ", where that column has "
                                + Messages.list(before.stream()
                                        .map(row -> Messages.quote(row.cell(column)))
                                        .distinct()
                                        .toList()));
            }
            filtered.add(column);
        }
        return kept;
    }

    private SeriesColumn.Rows timed(List<Row> some, List<Integer> valueColumns) {
        return new SeriesColumn.Rows(some, () -> clock.seconds(some, row -> isBlank(row, valueColumns)));
    }

    private static boolean isBlank(Row row, List<Integer> valueColumns) {
        for (int column : valueColumns) {
            if (!NumberText.isMissing(row.cell(column))) {
                return false;
            }
        }
        return true;
    }

    private List<Integer> otherColumns() {
        return IntStream.range(0, table.header().width())
                .filter(column -> !table.time().uses(column)
                        && !filtered.contains(column)
                        && !table.header().cell(column).isEmpty())
                .boxed()
                .toList();
    }

    private List<Map.Entry<String, Cells>> wideForm() {
        if (entry.has(SeriesFileKeys.VALUE_COLUMN)) {
            throw entry.at(SeriesFileKeys.VALUE_COLUMN)
                    .refusal("'valueColumn' goes with 'nameColumn'; to read one column, name it under 'columns'");
        }
        List<Integer> others = otherColumns();
        SeriesColumn.Rows all = timed(rows, others);
        return others.stream()
                .map(column -> Map.entry(table.header().cell(column), new Cells(all, column)))
                .toList();
    }

    private List<Map.Entry<String, Cells>> longForm() {
        CaseSection nameKey = entry.at(SeriesFileKeys.NAME_COLUMN);
        List<Integer> naming = nameKey.texts().stream()
                .map(name -> table.column(name, nameKey))
                .toList();
        List<Integer> left = otherColumns().stream()
                .filter(column -> !naming.contains(column))
                .toList();
        if (!entry.has(SeriesFileKeys.VALUE_COLUMN) && left.size() != 1) {
            throw nameKey.refusal("with 'nameColumn', say which column has the values with 'valueColumn'");
        }
        int values = entry.has(SeriesFileKeys.VALUE_COLUMN)
                ? table.column(entry.text(SeriesFileKeys.VALUE_COLUMN), entry.at(SeriesFileKeys.VALUE_COLUMN))
                : left.get(0);
        return parted(naming, values);
    }

    private List<Map.Entry<String, Cells>> parted(List<Integer> naming, int values) {
        Map<String, List<Row>> byName = new LinkedHashMap<>();
        for (Row row : rows) {
            byName.computeIfAbsent(
                            naming.stream().map(row::cell).collect(Collectors.joining(" ")), name -> new ArrayList<>())
                    .add(row);
        }
        return byName.entrySet().stream()
                .map(each -> Map.entry(each.getKey(), new Cells(timed(each.getValue(), List.of(values)), values)))
                .toList();
    }

    private List<Map.Entry<String, List<Cells>>> chosen(List<Map.Entry<String, Cells>> offered) {
        List<String> names = offered.stream().map(Map.Entry::getKey).toList();
        List<Map.Entry<String, List<Cells>>> chosen = new ArrayList<>();
        for (CaseSection series : entry.each(SeriesFileKeys.COLUMNS)) {
            List<Cells> terms = new ArrayList<>();
            for (String name : series.texts()) {
                terms.add(offered.get(ColumnHeadings.require(
                                names, name, series, table.sheet().file()))
                        .getValue());
            }
            if (terms.isEmpty()) {
                throw series.refusal(series.key() + " must name a column");
            }
            chosen.add(Map.entry(series.id(), terms));
        }
        return chosen;
    }
}

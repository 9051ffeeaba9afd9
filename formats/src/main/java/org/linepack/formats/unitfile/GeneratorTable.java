package org.linepack.formats.unitfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.table.CellNumbers;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.table.SheetFiles;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.InputException;

/** The rows of a {@code gen.csv}, with its columns found by their headings. */
final class GeneratorTable {
    /** The columns that are read. The first five must be there. */
    enum Column {
        ID("GEN UID"),
        TYPE("Unit Type"),
        FUEL("Fuel"),
        MIN_UP("Min Up Time Hr"),
        MIN_DOWN("Min Down Time Hr"),
        RAMP("Ramp Rate MW/Min"),
        WARM_HOURS("Start Time Warm Hr"),
        COLD_HOURS("Start Time Cold Hr"),
        HOT_HEAT("Start Heat Hot MBTU"),
        WARM_HEAT("Start Heat Warm MBTU"),
        COLD_HEAT("Start Heat Cold MBTU"),
        FUEL_PRICE("Fuel Price $/MMBTU"),
        START_COST("Non Fuel Start Cost $"),
        SHUTDOWN_COST("Non Fuel Shutdown Cost $");

        final String heading;

        Column(String heading) {
            this.heading = heading;
        }

        boolean heads(String cell) {
            return Messages.fold(cell.replace('_', ' ')).equals(Messages.fold(heading));
        }
    }

    private final Sheet sheet;
    private final Sheet.Row header;
    private final List<Sheet.Row> rows;
    private final Map<Column, Integer> indexes = new EnumMap<>(Column.class);
    private final CellNumbers numbers;

    private GeneratorTable(Sheet sheet, int headerRow, ProblemLog problems) {
        this.sheet = sheet;
        header = sheet.rows().get(headerRow);
        rows = sheet.rows().stream()
                .skip(headerRow + 1)
                .filter(row -> !row.cells().equals(header.cells()))
                .toList();
        findColumns(problems);
        numbers = new CellNumbers(
                sheet,
                rows,
                IntStream.range(0, header.width()).boxed().toList(),
                NumberText.Mark.NONE,
                "save the file with decimal points and no grouped thousands");
    }

    /** @param key the key that names the file */
    static GeneratorTable read(Path file, CaseSection key) {
        CaseSection unset = key.at("");
        for (Sheet sheet : SheetFiles.read(file, unset, unset, "", "save it as UTF-8")) {
            for (int row = 0; row < sheet.rows().size(); row++) {
                if (sheet.rows().get(row).cells().stream().anyMatch(Column.ID::heads)) {
                    return new GeneratorTable(sheet, row, key.problems());
                }
            }
        }
        throw new InputException(
                file.toString(),
                "not a table of generators like RTS-GMLC's gen.csv: it has no column "
                        + Messages.quote(Column.ID.heading));
    }

    private void findColumns(ProblemLog problems) {
        ProblemLog faults = new ProblemLog();
        List<String> absent = new ArrayList<>();
        for (Column column : Column.values()) {
            int[] found = IntStream.range(0, header.width())
                    .filter(i -> column.heads(header.cell(i)))
                    .toArray();
            if (found.length > 1) {
                faults.error(place(), "two columns are named " + Messages.quote(column.heading));
            } else if (found.length == 1) {
                indexes.put(column, found[0]);
            } else if (column.compareTo(Column.MIN_DOWN) <= 0) {
                faults.error(
                        place(),
                        "there is no column " + Messages.quote(column.heading)
                                + Messages.nearest(column.heading, header.cells()));
            } else if (column != Column.SHUTDOWN_COST) {
                absent.add(column.heading);
            }
        }
        faults.stopIfErrors();
        if (!absent.isEmpty()) {
            problems.warn(
                    place(),
                    "these columns are missing, and count as blank: " + Messages.list(absent, Messages::quote));
        }
    }

    List<Sheet.Row> rows() {
        return rows;
    }

    String place() {
        return sheet.place(header);
    }

    String place(Sheet.Row row) {
        return sheet.place(row);
    }

    /** A cell too many shifts all after it, and a row that was cut short has lost values that would pass for blank. */
    void requireWhole(Sheet.Row row) {
        boolean cutShort = !sheet.origin().isWorkbook()
                && indexes.values().stream().anyMatch(i -> i >= row.cells().size());
        if (cutShort || row.width() > header.width()) {
            throw new InputException(
                    place(row), "this row has " + row.cells().size() + " columns, not " + header.width());
        }
    }

    String text(Sheet.Row row, Column column) {
        return row.cell(indexes.getOrDefault(column, -1));
    }

    /** Empty for a blank. No number in these columns can be negative. */
    OptionalDouble number(Sheet.Row row, Column column) {
        String cell = text(row, column);
        if (NumberText.isMissing(cell)) {
            return OptionalDouble.empty();
        }
        double value = numbers.read(row, indexes.getOrDefault(column, -1));
        if (!Double.isFinite(value) || value < 0) {
            throw new InputException(
                    place(row),
                    Messages.quote(cell) + " under " + Messages.quote(column.heading)
                            + (value < 0 ? " must not be negative" : " is not a number"));
        }
        return OptionalDouble.of(value);
    }
}

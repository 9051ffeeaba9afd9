package org.linepack.formats.matgas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.formats.matlab.MatlabFile;
import org.linepack.formats.matlab.MatlabFile.Matrix;
import org.linepack.formats.matlab.MatlabFile.Row;
import org.linepack.model.InputException;

/** A row of a matgas table, whose cells go by name, with those of its row in the table that extends it. */
final class MatgasRow {
    private final Row row;
    private final Map<String, Integer> columns = new HashMap<>();

    private MatgasRow(Row own, List<String> names, List<String> extra, List<String> extraNames) {
        List<String> cells = new ArrayList<>(own.cells());
        for (int i = 0; i < Math.min(names.size(), cells.size()); i++) {
            columns.put(names.get(i), i + 1);
        }
        for (int i = 0; i < Math.min(extraNames.size(), extra.size()); i++) {
            cells.add(extra.get(i));
            columns.put(extraNames.get(i), cells.size());
        }
        row = new Row(cells, own.place());
    }

    /** The rows of a table. Its header gives the order of the columns, or else the usual order holds. */
    static List<MatgasRow> of(MatlabFile file, String table, String usualColumns) {
        Matrix own = file.table(table);
        Matrix extension = file.table(table + "_data");
        if (!extension.rows().isEmpty()
                && (extension.rows().size() != own.rows().size()
                        || extension.columns().isEmpty())) {
            throw new InputException(
                    extension.place(),
                    table + "_data needs a %column_names% line, and a row for each of the "
                            + own.rows().size() + " in " + table);
        }
        List<String> names = own.columns().isEmpty() ? List.of(usualColumns.split(" ", -1)) : own.columns();
        return IntStream.range(0, own.rows().size())
                .mapToObj(i -> new MatgasRow(
                        own.rows().get(i),
                        names,
                        extension.rows().isEmpty()
                                ? List.of()
                                : extension.rows().get(i).cells(),
                        extension.columns()))
                .toList();
    }

    String place() {
        return row.place();
    }

    String id(String name) {
        return row.id(column(name));
    }

    double number(String name) {
        return row.number(column(name));
    }

    double number(String name, double otherwise) {
        return columns.containsKey(name) ? number(name) : otherwise;
    }

    boolean isInService() {
        return number("status", 1) != 0;
    }

    private int column(String name) {
        Integer column = columns.get(name);
        if (column == null) {
            throw new InputException(place(), "this row has no " + name);
        }
        return column;
    }
}

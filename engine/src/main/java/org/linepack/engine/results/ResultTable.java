package org.linepack.engine.results;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** A CSV file of the results, with a line for each {@code R}. Its header and its cells come from the same columns. */
public record ResultTable<R>(String fileName, List<Column<R>> columns) {
    /** A column's name, and its cell in a row. {@link CsvFile} says how each kind of value is written. */
    public record Column<R>(String name, Function<R, Object> cell) {}

    /** Starts the file, for rows that come one by one. */
    public CsvFile<R> open(ResultWriter files) throws IOException {
        return new CsvFile<>(files.path(fileName), this);
    }

    public void write(ResultWriter files, List<R> rows) throws IOException {
        try (CsvFile<R> csv = open(files)) {
            rows.forEach(csv::row);
        }
    }

    List<String> header() {
        return columns.stream().map(Column::name).toList();
    }
}

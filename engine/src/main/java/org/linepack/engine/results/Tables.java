package org.linepack.engine.results;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.linepack.model.Horizon;
import org.linepack.model.Table;

/** Writes the two shapes that most tables have: a row for each interval, or for each interval and element. */
public record Tables(ResultWriter files, Horizon horizon) {
    /** Writes the time and then the given columns. */
    public void write(ResultFile file, IntToDoubleFunction... columns) throws IOException {
        try (CsvFile csv = files.csv(file)) {
            Object[] row = new Object[1 + columns.length];
            for (int t = 0; t < horizon.intervals(); t++) {
                row[0] = horizon.iso(t);
                for (int c = 0; c < columns.length; c++) {
                    row[1 + c] = columns[c].applyAsDouble(t);
                }
                csv.row(row);
            }
        }
    }

    /** Writes the time, the element's id and then the given columns. */
    public <T> void write(ResultFile file, List<T> elements, Function<T, String> id, Table.Entry... columns)
            throws IOException {
        try (CsvFile csv = files.csv(file)) {
            Object[] row = new Object[2 + columns.length];
            for (int t = 0; t < horizon.intervals(); t++) {
                row[0] = horizon.iso(t);
                for (int e = 0; e < elements.size(); e++) {
                    row[1] = id.apply(elements.get(e));
                    for (int c = 0; c < columns.length; c++) {
                        row[2 + c] = columns[c].at(t, e);
                    }
                    csv.row(row);
                }
            }
        }
    }
}

package org.linepack.engine.results;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.linepack.model.Case;

/**
 * A table with a line for each interval and element, whose cells are read from one {@code S}.
 *
 * @param ids the elements of a case, in the order of their lines
 */
record IntervalTable<S>(ResultTable<Row<S>> table, Function<Case, List<String>> ids) {
    record Row<S>(S source, int interval, int element, String time, String id) {}

    /** A column's value for one interval and element. */
    @FunctionalInterface
    interface Cell<S> {
        Object at(S source, int interval, int element);
    }

    void write(ResultWriter files, Case day, S source) throws IOException {
        write(files, day, source, day.horizon().intervals());
    }

    /** Writes the day's first intervals. */
    void write(ResultWriter files, Case day, S source, int intervals) throws IOException {
        List<String> elements = ids.apply(day);
        try (CsvFile<Row<S>> csv = table.open(files)) {
            for (int t = 0; t < intervals; t++) {
                String time = day.horizon().iso(t);
                for (int e = 0; e < elements.size(); e++) {
                    csv.row(new Row<>(source, t, e, time, elements.get(e)));
                }
            }
        }
    }
}

package org.linepack.dayahead.coordination;

import java.util.Optional;
import org.linepack.model.Table;

/** Where a table has its greatest value. */
record TableMaximum(int interval, int column) {
    /** Nothing unless that value is above a threshold. */
    static Optional<TableMaximum> above(double threshold, Table table) {
        Optional<TableMaximum> peak = Optional.empty();
        double greatest = threshold;
        for (int t = 0; t < table.intervals(); t++) {
            for (int c = 0; c < table.elements(); c++) {
                if (table.get(t, c) > greatest) {
                    greatest = table.get(t, c);
                    peak = Optional.of(new TableMaximum(t, c));
                }
            }
        }
        return peak;
    }

    double of(Table table) {
        return table.get(interval, column);
    }
}

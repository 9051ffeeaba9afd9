package org.linepack.formats.series;

import java.util.ArrayList;
import java.util.List;
import org.linepack.formats.table.Sheet;
import org.linepack.model.InputException;
import org.linepack.model.Problem;

/** The faults of one kind in the rows of a sheet. The first few are named, and the rest counted. */
final class RowErrors {
    private static final int MOST_NAMED = 10;

    private final Sheet sheet;
    private final List<Problem> named = new ArrayList<>();
    private String firstUnnamed = "";
    private int count;

    RowErrors(Sheet sheet) {
        this.sheet = sheet;
    }

    void add(Sheet.Row row, String cause) {
        if (count++ < MOST_NAMED) {
            named.add(new Problem(sheet.place(row), cause));
        } else if (firstUnnamed.isEmpty()) {
            firstUnnamed = sheet.place(row);
        }
    }

    void stopIfAny() {
        if (count > MOST_NAMED) {
            named.add(new Problem(
                    firstUnnamed, "this row and " + (count - MOST_NAMED - 1) + " more have faults like these"));
        }
        if (count > 0) {
            throw new InputException(named);
        }
    }
}

package org.linepack.formats.series;

import java.util.List;
import java.util.Set;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.NumberText.Mark;
import org.linepack.model.InputException;

/** Reads the numbers of one table. Where a cell such as 1,234 could be read two ways, the other cells decide. */
final class CellNumbers {
    private final SeriesTable table;
    private final List<Integer> columns;
    private Mark mark;

    /** Takes the columns that hold values. */
    CellNumbers(SeriesTable table, List<Integer> columns, CaseSection entry) {
        this.table = table;
        this.columns = columns;
        Mark usual = table.sheet().origin().isWorkbook() ? Mark.POINT : Mark.NONE;
        mark = entry.choice(SeriesFileKeys.DECIMAL, Mark.class).orElse(usual);
    }

    /** The number in a cell, or NaN if it holds none. */
    double read(Sheet.Row row, int column) {
        String cell = row.cell(column);
        Mark own = NumberText.mark(cell);
        if (own == Mark.AMBIGUOUS && mark == Mark.NONE) {
            mark = markOfOtherCells();
        }
        if (own == Mark.AMBIGUOUS && mark == Mark.AMBIGUOUS) {
            throw new InputException(
                    table.sheet().place(row),
                    "the number " + Messages.quote(cell) + " is ambiguous: its mark could be"
                            + " decimal or part the thousands; set the file's 'decimal' to point or comma");
        }
        return NumberText.spelled(cell, (own == Mark.AMBIGUOUS ? mark : own) == Mark.COMMA);
    }

    private Mark markOfOtherCells() {
        Set<Mark> seen = java.util.EnumSet.noneOf(Mark.class);
        boolean anyComma = false;
        for (Sheet.Row row : table.rows()) {
            for (int column : columns) {
                seen.add(NumberText.mark(row.cell(column)));
                anyComma |= row.cell(column).contains(",");
            }
        }
        if (seen.contains(Mark.POINT) != seen.contains(Mark.COMMA)) {
            return seen.contains(Mark.POINT) ? Mark.POINT : Mark.COMMA;
        }
        return table.sheet().origin() == Sheet.Origin.COMMAS && !anyComma ? Mark.POINT : Mark.AMBIGUOUS;
    }
}

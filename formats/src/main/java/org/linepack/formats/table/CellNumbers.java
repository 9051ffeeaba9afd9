package org.linepack.formats.table;

import java.util.List;
import java.util.Set;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.NumberText.Mark;
import org.linepack.model.InputException;

/** Reads the numbers of one table. Where a cell such as 1,234 could be read two ways, the other cells decide. */
public final class CellNumbers {
    private final Sheet sheet;
    private final List<Sheet.Row> rows;
    private final String remedy;
    private final List<Integer> columns;
    private Mark mark;

    /**
     * Takes the columns that hold values.
     *
     * @param given the decimal mark, or {@code NONE} if the cells must show it
     * @param remedy what to do if they do not
     */
    public CellNumbers(Sheet sheet, List<Sheet.Row> rows, List<Integer> columns, Mark given, String remedy) {
        this.sheet = sheet;
        this.rows = rows;
        this.columns = columns;
        this.remedy = remedy;
        mark = given == Mark.NONE && sheet.origin().isWorkbook() ? Mark.POINT : given;
    }

    /** The number in a cell, or NaN if it holds none. */
    public double read(Sheet.Row row, int column) {
        String cell = row.cell(column);
        Mark own = NumberText.mark(cell);
        if (own == Mark.AMBIGUOUS && mark == Mark.NONE) {
            mark = markOfOtherCells();
        }
        if (own == Mark.AMBIGUOUS && mark == Mark.AMBIGUOUS) {
            throw new InputException(
                    sheet.place(row),
                    "the number " + Messages.quote(cell) + " is ambiguous: its mark could be"
                            + " decimal or part the thousands; " + remedy);
        }
        return NumberText.spelled(cell, (own == Mark.AMBIGUOUS ? mark : own) == Mark.COMMA);
    }

    private Mark markOfOtherCells() {
        Set<Mark> seen = java.util.EnumSet.noneOf(Mark.class);
        boolean anyComma = false;
        for (Sheet.Row row : rows) {
            for (int column : columns) {
                seen.add(NumberText.mark(row.cell(column)));
                anyComma |= row.cell(column).contains(",");
            }
        }
        if (seen.contains(Mark.POINT) != seen.contains(Mark.COMMA)) {
            return seen.contains(Mark.POINT) ? Mark.POINT : Mark.COMMA;
        }
        return sheet.origin() == Sheet.Origin.COMMAS && !anyComma ? Mark.POINT : Mark.AMBIGUOUS;
    }
}

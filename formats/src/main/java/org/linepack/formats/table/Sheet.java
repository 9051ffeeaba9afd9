package org.linepack.formats.table;

import java.util.List;
import org.linepack.formats.text.InputLimits;
import org.linepack.model.InputException;

/**
 * The cells of a text file or of a workbook's sheet, trimmed, and without the rows that are empty.
 *
 * @param file the name to show before a line number
 */
public record Sheet(String file, List<Row> rows, Origin origin) {
    /** What kind of file it came from, which bears on how its numbers and dates are written. */
    public enum Origin {
        COMMAS,
        OTHER_DELIMITER,
        WORKBOOK,
        /** A workbook that counts its days from 1904, as early Macs did. */
        WORKBOOK_1904;

        public boolean isWorkbook() {
            return this == WORKBOOK || this == WORKBOOK_1904;
        }
    }

    /** One row, which has no empty cells at its end unless it had separators for them. */
    public record Row(int line, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** The count of cells up to the last that holds anything. */
        public int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }
    }

    public String place(Row row) {
        return file + ":" + row.line();
    }

    static void limitCells(long cells, String file) {
        if (cells > InputLimits.TABLE_CELLS) {
            throw new InputException(
                    file, "the table has more than the limit of " + InputLimits.TABLE_CELLS + " cells");
        }
    }
}

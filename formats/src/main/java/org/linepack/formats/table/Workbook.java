package org.linepack.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.Messages;
import org.linepack.model.InputException;

/** Reads the sheets of an {@code .xlsx} file. A formula gives the value that was saved with it. */
public final class Workbook {
    private Workbook() {}

    /** The named sheet, or else all that are shown and hold anything. */
    public static List<Sheet> read(Path path, byte[] bytes, CaseSection name) {
        String file = path.toString();
        try {
            checkArchive(path);
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
                List<Sheet> sheets = new ArrayList<>();
                for (var sheet : book.getSheets().toList()) {
                    boolean shown = sheet.getVisibility() == SheetVisibility.VISIBLE;
                    if (name.text().isEmpty()
                            ? shown
                            : Messages.fold(sheet.getName()).equals(Messages.fold(name.text()))) {
                        String label = file + "[" + sheet.getName() + "]";
                        try (Stream<Row> rows = sheet.openStream()) {
                            sheets.add(new Sheet(
                                    label,
                                    rows(rows.iterator(), label),
                                    book.isDate1904() ? Sheet.Origin.WORKBOOK_1904 : Sheet.Origin.WORKBOOK));
                        }
                    }
                }
                if (sheets.isEmpty()) {
                    throw name.refusal(file + " has no sheet " + Messages.quote(name.text()) + "; its sheets are "
                            + Messages.list(book.getSheets()
                                    .map(sheet -> sheet.getName())
                                    .toList()));
                }
                return sheets;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The parser meets damage with whatever exception lies nearest.
            throw new InputException(file, "the workbook is damaged; open it and save it again");
        }
    }

    /** Counts what the archive really unpacks to, since the sizes that it states can lie. */
    private static void checkArchive(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().endsWith("workbook.xml"))) {
                throw new InputException(
                        path.toString(),
                        "this archive is not an .xlsx workbook; unpack it, or save it as .xlsx or .csv");
            }
            long size = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && size <= InputLimits.FILE_BYTES; read = in.read(buffer)) {
                        size += read;
                    }
                }
            }
            if (size > InputLimits.FILE_BYTES) {
                throw new InputException(
                        path.toString(),
                        "the workbook unpacks to more than the limit of " + (InputLimits.FILE_BYTES >> 20) + " MiB");
            }
        }
    }

    private static List<Sheet.Row> rows(Iterator<Row> source, String label) {
        List<Sheet.Row> rows = new ArrayList<>();
        long cells = 0;
        while (source.hasNext()) {
            Row next = source.next();
            cells += next.getCellCount();
            Sheet.limitCells(cells, label);
            Sheet.Row row = new Sheet.Row(
                    next.getRowNum(), next.stream().map(Workbook::text).toList());
            if (row.width() > 0) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getRawValue() == null) {
            return "";
        }
        String text = cell.getType() == CellType.STRING ? cell.getText() : cell.getRawValue();
        return text.replace('\u00A0', ' ').strip();
    }
}

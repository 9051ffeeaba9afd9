package org.linepack.formats.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.table.Sheet.Row;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.UnitOfMeasure;
import org.linepack.model.InputException;

/**
 * The table within a sheet: its header, and its rows of data without the titles above and the notes below.
 *
 * @param units the row under the header that names the columns' units, which may be empty
 */
record SeriesTable(Sheet sheet, Row header, Row units, TimeColumns time, List<Row> rows) {
    private static final int MOST_TITLE_ROWS = 200;
    private static final int HOURS_PER_DAY = 24;
    private static final Row NO_ROW = new Row(0, List.of());

    /** The header is the last row with the time columns' names before a row that has a time under them. */
    static Optional<SeriesTable> find(Sheet sheet, CaseSection entry) {
        List<Row> top = sheet.rows().subList(0, Math.min(sheet.rows().size(), MOST_TITLE_ROWS));
        Optional<TimeColumns> named = Optional.empty();
        int header = -1;
        for (int i = 0; i < top.size(); i++) {
            if (named.isPresent() && named.get().fittedTo(top.get(i), entry).read(top.get(i), sheet.origin()) != null) {
                return Optional.of(of(sheet, header, i, named.get(), entry));
            }
            Optional<TimeColumns> here = TimeColumns.named(top.get(i).cells(), entry);
            if (here.isPresent()) {
                named = here;
                header = i;
            }
        }
        for (int i = 1; i < top.size() && !entry.has(SeriesFileKeys.TIME); i++) {
            int above = i > 1 && isUnits(top.get(i - 1)) ? i - 2 : i - 1;
            Optional<TimeColumns> seen = TimeColumns.seen(top.get(above).cells(), top.get(i), entry);
            // A line such as "Exported: 2024-05-01" above the table has a date too, but no number beside it.
            if (seen.isPresent() && hasNumber(top.get(i)) && !hasNumber(top.get(above))) {
                return Optional.of(of(sheet, above, i, seen.get(), entry));
            }
        }
        return Optional.empty();
    }

    /** Why {@link #find} found nothing. */
    static InputException notFound(Sheet sheet, CaseSection entry) {
        List<Row> top = sheet.rows().subList(0, Math.min(sheet.rows().size(), MOST_TITLE_ROWS));
        for (int i = top.size() - 1; i >= 0; i--) {
            Optional<TimeColumns> named = TimeColumns.named(top.get(i).cells(), entry);
            if (named.isPresent()) {
                return i + 1 == top.size()
                        ? new InputException(sheet.place(top.get(i)), "the file has a header but no rows")
                        : new InputException(
                                sheet.place(top.get(i + 1)),
                                notATime(named.get().text(top.get(i + 1))));
            }
        }
        Row widest = top.stream().reduce(NO_ROW, (a, b) -> b.width() > a.width() ? b : a);
        String among = " among " + Messages.list(widest.cells(), Messages::quote);
        return new InputException(
                widest.line() > 0 ? sheet.place(widest) : sheet.file(),
                entry.has(SeriesFileKeys.TIME)
                        ? "there is no time column "
                                + Messages.quote(String.join(
                                        ", ", entry.at(SeriesFileKeys.TIME).texts())) + among
                        : "found no time column" + among + "; call it 'time', or name it with the file's key 'time'");
    }

    static String notATime(String text) {
        return text.isEmpty()
                ? "this row has no time"
                : Messages.quote(text) + " is not a date and time such as 2024-04-10T00:05";
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream().anyMatch(cell -> unit(cell).isPresent())
                && row.cells().stream()
                        .noneMatch(cell -> ColumnHeadings.unit(cell).isPresent()
                                && !ColumnHeadings.withoutUnit(cell).isEmpty());
    }

    private static Optional<UnitOfMeasure> unit(String cell) {
        return UnitOfMeasure.of(cell).or(() -> ColumnHeadings.unit(cell));
    }

    private static boolean hasNumber(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> !Double.isNaN(NumberText.spelled(cell, false))
                        || !Double.isNaN(NumberText.spelled(cell, true)));
    }

    private static SeriesTable of(Sheet sheet, int headerIndex, int firstData, TimeColumns found, CaseSection entry) {
        List<Row> all = sheet.rows();
        Row header = all.get(headerIndex);
        TimeColumns time = found.fittedTo(all.get(firstData), entry);
        Row units = NO_ROW;
        List<Row> rows = new ArrayList<>();
        int end = all.size();
        while (end > firstData && isNote(all.get(end - 1), time, sheet)) {
            end--;
        }
        List<Row> skipped = new ArrayList<>();
        for (int i = headerIndex + 1; i < all.size(); i++) {
            Row row = all.get(i);
            if (i < firstData && isUnits(row)) {
                units = row;
            } else if (!row.cells().equals(header.cells()) && !row.cells().equals(units.cells())) {
                (i >= end || (i < firstData && !hasNumber(row)) ? skipped : rows).add(row);
            }
        }
        if (!skipped.isEmpty()) {
            entry.problems()
                    .warn(
                            sheet.place(skipped.get(0)),
                            "skipped a row that has no time: "
                                    + Messages.quote(
                                            String.join(" ", skipped.get(0).cells())
                                                    .strip())
                                    + (skipped.size() > 1 ? ", and " + (skipped.size() - 1) + " more" : ""));
        }
        return new SeriesTable(sheet, header, units, time, rows);
    }

    /** A total or a footnote begins with a word, where a damaged time begins with a digit. */
    private static boolean isNote(Row row, TimeColumns time, Sheet sheet) {
        String text = time.text(row);
        return time.read(row, sheet.origin()) == null && (text.isEmpty() || !Character.isDigit(text.charAt(0)));
    }

    List<String> headings() {
        return header.cells();
    }

    Optional<UnitOfMeasure> unit(int column) {
        return ColumnHeadings.unit(header.cell(column)).or(() -> unit(units.cell(column)));
    }

    /** The column that a key of the entry names. */
    int column(String name, CaseSection key) {
        return ColumnHeadings.require(headings(), name, key, sheet.file());
    }

    /** A row with a cell too many or too few has its values under the wrong headings. */
    void checkWidths(RowErrors faults) {
        int width = header.width();
        for (Row row : rows) {
            boolean onlyTime = row.width() <= Collections.max(time.stamp()) + 1;
            if (row.width() > header.cells().size() && !sheet.origin().isWorkbook()) {
                faults.add(
                        row,
                        "this row has " + row.width() + " cells, but the header has " + width
                                + (sheet.origin() == Sheet.Origin.COMMAS
                                        ? "; a number with a comma in it needs quotes"
                                        : ""));
            } else if (row.cells().size() < width
                    && !onlyTime
                    && !sheet.origin().isWorkbook()) {
                faults.add(row, "this row has " + row.cells().size() + " cells, but the header has " + width);
            } else if (row.width() > width
                    && sheet.origin() == Sheet.Origin.COMMAS
                    && !Double.isNaN(NumberText.plain(row.cell(width)))) {
                faults.add(row, "this row has a number in column " + (width + 1) + ", which has no heading");
            }
        }
    }

    /** A table with a row for each day and a column for each hour, as one with the columns {@code hour ending} and {@code value}. */
    SeriesTable withHoursAsRows() {
        if (time.period() >= 0
                || header.width() <= HOURS_PER_DAY
                || time.stamp().size() % 2 == 0
                || time.stamp().size() > 3
                || time.text(rows.get(0)).contains(":")) {
            return this;
        }
        Pattern hourHeading = Pattern.compile("(?:he|h|hr|hour|hourending)?0?([1-9]\\d?)(?:00)?");
        Map<Integer, String> hours = new LinkedHashMap<>();
        for (int column = 0; column < header.width(); column++) {
            double number = NumberText.spelled(header.cell(column), false);
            Matcher hour = hourHeading.matcher(
                    Double.isNaN(number) ? ColumnHeadings.word(header.cell(column)) : Messages.number(number));
            if (hour.matches()) {
                hours.put(column, hour.group(1));
            }
        }
        if (!IntStream.rangeClosed(1, HOURS_PER_DAY).allMatch(hour -> hours.containsValue(String.valueOf(hour)))
                || hours.size() > HOURS_PER_DAY + 1) {
            return this;
        }
        List<Integer> kept = IntStream.range(0, header.width())
                .filter(column -> !hours.containsKey(column))
                .boxed()
                .toList();
        Row newHeader = with(header, kept, "hour ending", "value");
        List<Row> newRows = new ArrayList<>();
        for (Row row : rows) {
            hours.forEach((column, hour) -> {
                if (!row.cell(column).isEmpty()) {
                    newRows.add(with(row, kept, hour, row.cell(column)));
                }
            });
        }
        List<Integer> stamp = time.stamp().stream().map(kept::indexOf).toList();
        return new SeriesTable(
                sheet, newHeader, NO_ROW, new TimeColumns(newHeader.cells(), stamp, kept.size(), -1), newRows);
    }

    private static Row with(Row row, List<Integer> kept, String hour, String value) {
        return new Row(
                row.line(),
                Stream.concat(kept.stream().map(row::cell), Stream.of(hour, value))
                        .toList());
    }
}

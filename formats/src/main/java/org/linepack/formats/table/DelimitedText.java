package org.linepack.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.TextFiles;
import org.linepack.model.InputException;

/** Reads values that are separated by commas, semicolons, tabs or bars. */
public final class DelimitedText {
    /** Commas come last, because they also stand inside the numbers of files that use another. */
    private static final String DELIMITERS = "\t;|,";

    private static final String EXCEL_HINT = "sep=";
    private static final int SAMPLED_LINES = 300;

    /** A line with fewer digits cannot hold a date and a value, so it is a title or a heading. */
    private static final int DIGITS_OF_DATA = 6;

    private DelimitedText() {}

    public static Sheet read(
            byte[] bytes, String file, CaseSection encoding, String givenDelimiter, String encodingRemedy) {
        String text = TextFiles.decode(bytes, file, encoding(encoding), encodingRemedy, encoding.problems());
        char delimiter = givenDelimiter
                .replace("tab", "\t")
                .chars()
                .mapToObj(c -> (char) c)
                .findFirst()
                .orElseGet(() -> delimiter(text));
        List<Sheet.Row> rows = new ArrayList<>();
        long cells = 0;
        int line = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                // The parser that allows for this is the slower one.
                .trimWhitespacesAroundQuotes(text.contains(" \"") || text.contains("\" "))
                .ofCsvRecord(text)) {
            for (CsvRecord record : csv) {
                line = (int) record.getStartingLineNumber();
                String[] fields = new String[record.getFieldCount()];
                Arrays.setAll(fields, i -> record.getField(i).strip());
                Sheet.Row row = new Sheet.Row(line, Arrays.asList(fields));
                if (row.width() > 0) {
                    rows.add(row);
                }
                cells += fields.length;
                Sheet.limitCells(cells, file);
            }
        } catch (IOException | CsvParseException e) {
            throw new InputException(
                    file + ":" + (line + 1),
                    "this row cannot be read: a quote is not closed or is followed by more text, or the row is too long");
        }
        return new Sheet(file, rows, delimiter == ',' ? Sheet.Origin.COMMAS : Sheet.Origin.OTHER_DELIMITER);
    }

    private static Optional<Charset> encoding(CaseSection key) {
        if (key.text().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(TextFiles.charset(key.text())
                .orElseThrow(() -> key.refusal(key.key() + " must be an encoding such as windows-1251, but is "
                        + Messages.quote(key.text()))));
    }

    private static char delimiter(String text) {
        if (text.startsWith(EXCEL_HINT)
                && text.length() > EXCEL_HINT.length()
                && DELIMITERS.indexOf(text.charAt(EXCEL_HINT.length())) >= 0) {
            return text.charAt(EXCEL_HINT.length());
        }
        int[] linesWith = new int[DELIMITERS.length()];
        int dataLines = 0;
        for (String line : text.lines().limit(SAMPLED_LINES).toList()) {
            boolean[] seen = new boolean[DELIMITERS.length()];
            boolean quoted = false;
            int digits = 0;
            for (int i = 0; i < line.length(); i++) {
                char c = line.charAt(i);
                quoted ^= c == '"';
                digits += Character.isDigit(c) ? 1 : 0;
                if (!quoted && DELIMITERS.indexOf(c) >= 0) {
                    seen[DELIMITERS.indexOf(c)] = true;
                }
            }
            if (digits >= DIGITS_OF_DATA) {
                dataLines++;
                Arrays.setAll(linesWith, d -> linesWith[d] + (seen[d] ? 1 : 0));
            }
        }
        for (int d = 0; d < linesWith.length; d++) {
            if (2 * linesWith[d] > dataLines) {
                return DELIMITERS.charAt(d);
            }
        }
        return ',';
    }
}

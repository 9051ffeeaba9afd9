package org.linepack.formats.matlab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.linepack.formats.matlab.MatlabScanner.Kind;
import org.linepack.formats.matlab.MatlabScanner.Token;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.text.TextFiles;
import org.linepack.model.InputException;

/**
 * The tables and constants that a {@code .m} file assigns. The file is a program and is never run, so a statement that
 * could change them in any other way is refused.
 */
public final class MatlabFile {
    private static final Set<String> HARMLESS = Set.of("end", "endfunction", "define_constants");
    private static final Set<String> CONTROL = Set.of("if", "for", "while", "switch", "try");
    private static final Set<String> BARE_DATA = Set.of("baseMVA", "bus", "gen", "branch", "gencost", "areas");
    private static final String NAMED_COLUMNS = "%column_names%";

    /** A row of a table, with its place. */
    public record Row(List<String> cells, String place) {
        /** The number in a column, counted from 1 as MATLAB does. */
        public double number(int column) {
            double value = value(cells.get(column - 1));
            if (Double.isNaN(value)) {
                throw new InputException(
                        place, Messages.quote(cells.get(column - 1)) + " in column " + column + " is not a number");
            }
            return value;
        }

        /** A whole number as an id, so that 1 and 1.0 are the same. */
        public String id(int column) {
            double value = number(column);
            if (value != (long) value) {
                throw new InputException(
                        place,
                        Messages.quote(cells.get(column - 1)) + " in column " + column + " is not a whole number");
            }
            return Long.toString((long) value);
        }
    }

    /**
     * A matrix, a cell array or a single value.
     *
     * @param columns the names in the comment above it, if that is a header
     */
    public record Matrix(List<Row> rows, List<String> columns, String place) {}

    private final String file;
    private final MatlabScanner scanner;
    private final Map<String, Matrix> data = new LinkedHashMap<>();
    private final ProblemLog refusals = new ProblemLog();
    private String struct = "";
    private boolean bare;
    private List<String> header = List.of();
    private Token token;

    private MatlabFile(String text, String file) {
        this.file = file;
        scanner = new MatlabScanner(text, file);
        token = scanner.next();
    }

    public static MatlabFile read(Path path, ProblemLog problems) {
        MatlabFile file = new MatlabFile(TextFiles.read(path, InputLimits.FILE_BYTES, problems), path.toString());
        file.statements();
        file.refusals.stopIfErrors();
        return file;
    }

    public String name() {
        return file;
    }

    /** Whether the data are variables of their own, as in MATPOWER's version 1, and not fields of a struct. */
    public boolean isBare() {
        return bare;
    }

    public boolean has(String name) {
        return data.containsKey(name);
    }

    public Set<String> names() {
        return data.keySet();
    }

    /** The named table, which is empty if the file lacks it. */
    public Matrix table(String name) {
        return data.getOrDefault(name, new Matrix(List.of(), List.of(), file));
    }

    public String text(String name, String otherwise) {
        return table(name).rows().isEmpty()
                ? otherwise
                : table(name).rows().get(0).cells().get(0);
    }

    public double number(String name, double otherwise) {
        if (table(name).rows().isEmpty()) {
            return otherwise;
        }
        double value = value(text(name, ""));
        if (Double.isNaN(value)) {
            throw new InputException(
                    table(name).place(), name + " must be a number, but is " + Messages.quote(text(name, "")));
        }
        return value;
    }

    /** A number, {@code Inf}, a truth value, or a fraction such as {@code 50/3}. */
    private static double value(String word) {
        double plain = NumberText.plain(word);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        int slash = word.indexOf('/');
        if (slash > 0) {
            return NumberText.plain(word.substring(0, slash)) / NumberText.plain(word.substring(slash + 1));
        }
        return switch (word) {
            case "Inf", "inf", "+Inf" -> Double.POSITIVE_INFINITY;
            case "-Inf", "-inf" -> Double.NEGATIVE_INFINITY;
            case "true" -> 1;
            case "false" -> 0;
            default -> Double.NaN;
        };
    }

    private Token take() {
        Token taken = token;
        token = scanner.next();
        return taken;
    }

    private boolean atEndOfStatement() {
        return token.kind() != Kind.WORD && token.kind() != Kind.STRING && token.kind() != Kind.SYMBOL;
    }

    private void statements() {
        while (token.kind() != Kind.END) {
            Token first = take();
            if (first.kind() == Kind.COMMENT) {
                remember(first.text());
            } else if (first.text().equals("return") || (first.text().equals("function") && !data.isEmpty())) {
                return;
            } else if (first.text().equals("function")) {
                struct = token.kind() == Kind.WORD ? token.text() : "";
                skipStatement(0);
            } else if (first.kind() != Kind.BREAK && first.kind() != Kind.COMMA && !HARMLESS.contains(first.text())) {
                statement(first);
                header = List.of();
            }
        }
    }

    private void remember(String comment) {
        boolean declared = comment.startsWith(NAMED_COLUMNS);
        String names = comment.substring(declared ? NAMED_COLUMNS.length() : 1).strip();
        if (declared || names.startsWith("id ") || names.startsWith("id\t") || names.startsWith("id,")) {
            header = List.of(names.split("[\\s,]+", -1));
        }
    }

    private void statement(Token first) {
        String target = first.text();
        String root = target.split("[.(]", 2)[0];
        boolean inStruct = root.equals(struct) || root.equals("mpc") || root.equals("mgc");
        boolean isData = inStruct || (struct.isEmpty() && BARE_DATA.contains(root));
        boolean assigns = token.is("=") && !CONTROL.contains(root);
        if (assigns && isData && !target.contains("(") && (!inStruct || target.contains("."))) {
            take();
            Optional<Matrix> literal = literal(place(first));
            if (literal.isPresent() && atEndOfStatement()) {
                bare |= !inStruct;
                data.put(inStruct ? target.substring(root.length() + 1) : target, literal.get());
                return;
            }
        }
        List<String> rest = skipStatement(first.is("[") ? 1 : 0);
        // Other variables can reach the data only through a statement that is refused.
        boolean namesColumns = first.is("[") && rest.stream().anyMatch(word -> word.startsWith("idx_"));
        boolean makesStruct = inStruct
                && data.isEmpty()
                && List.of(List.of("=", "struct"), List.of("=", "struct()")).contains(rest);
        if (isData && !makesStruct) {
            refusals.error(
                    place(first),
                    "this statement computes or changes " + Messages.quote(target) + ", and skipping it would give"
                            + " wrong numbers; load the file in MATLAB or Octave and write it out with savecase");
        } else if (!assigns && !namesColumns) {
            refusals.error(
                    place(first),
                    Messages.quote(target) + " begins a statement that is not a plain assignment of data");
        }
    }

    private List<String> skipStatement(int open) {
        List<String> words = new ArrayList<>();
        for (int depth = open; token.kind() != Kind.END && (depth > 0 || !atEndOfStatement()); ) {
            depth += token.is("[") || token.is("{") ? 1 : token.is("]") || token.is("}") ? -1 : 0;
            words.add(take().text());
        }
        return words;
    }

    private Optional<Matrix> literal(String place) {
        if (token.is("[") || token.is("{")) {
            return Optional.of(new Matrix(rows(take().is("[") ? "]" : "}", place), header, place));
        }
        if (token.kind() == Kind.STRING || (token.kind() == Kind.WORD && !Double.isNaN(value(token.text())))) {
            return Optional.of(new Matrix(List.of(new Row(List.of(take().text()), place)), List.of(), place));
        }
        return Optional.empty();
    }

    private List<Row> rows(String closing, String place) {
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        for (Token start = token; ; ) {
            Token next = take();
            if (next.kind() == Kind.WORD || next.kind() == Kind.STRING) {
                if (next.kind() == Kind.WORD && next.text().length() == 1 && "+-*/^:'".contains(next.text())) {
                    throw new InputException(
                            place(next), "a table may hold only plain numbers and names, not arithmetic");
                }
                start = cells.isEmpty() ? next : start;
                cells.add(next.text());
            } else if (next.kind() == Kind.BREAK || next.is(closing)) {
                if (!cells.isEmpty()) {
                    rows.add(new Row(cells, place(start)));
                    cells = new ArrayList<>();
                }
                if (next.is(closing)) {
                    return rows;
                }
            } else if (next.kind() == Kind.END || next.kind() == Kind.SYMBOL) {
                throw new InputException(
                        place, "this table is not closed by '" + closing + "' before line " + next.line());
            }
        }
    }

    private String place(Token at) {
        return file + ":" + at.line();
    }
}

package org.linepack.formats.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as programs and people write them. Text that is not a number reads as NaN. */
public final class NumberText {
    /** What the spelling of a number shows of the decimal mark. */
    public enum Mark {
        POINT,
        COMMA,
        /** As in 1,234 or 1.234: the one mark may be decimal, or may part the thousands. */
        AMBIGUOUS,
        NONE
    }

    private static final int LONGEST = 400;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern GROUPED_FOR_POINT =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([, '\u2019]\\d{3})+(\\.\\d*)?");
    private static final Pattern GROUPED_FOR_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2}([. '\u2019]\\d{3})+(,\\d*)?");
    private static final Set<String> MISSING =
            Set.of("", "-", "--", "\u2013", "\u2014", "na", "n/a", "n.a.", "#n/a", "nan", "null", "n/e");

    private NumberText() {}

    /** Digits with a decimal point and an exponent, and nothing else. */
    public static double plain(String text) {
        long digits = 0;
        int count = 0;
        int point = -1;
        boolean negative = text.startsWith("-");
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return text.length() <= LONGEST && PLAIN.matcher(text).matches()
                        ? Double.parseDouble(text)
                        : Double.NaN;
            }
        }
        // Both terms are exact, so the quotient is the nearest double, as the slower parser would find.
        double value = count == 0 ? Double.NaN : digits / POWERS_OF_TEN[point < 0 ? 0 : count - point];
        return negative ? -value : value;
    }

    /** The text that reads back as the same double. */
    public static String exact(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    public static double onOrOff(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> 1;
            case "false", "no", "off" -> 0;
            default -> {
                double value = plain(text);
                yield value == 0 || value == 1 ? value : Double.NaN;
            }
        };
    }

    /** Whether a cell says that there is no value. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** A cell as a spreadsheet shows it: perhaps with grouped thousands, or a negative in brackets. */
    public static double spelled(String cell, boolean decimalComma) {
        double value = decimalComma ? Double.NaN : plain(cell);
        if (!Double.isNaN(value) || cell.length() > LONGEST) {
            return value;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        } else if (text.endsWith("-")) {
            text = "-" + text.substring(0, text.length() - 1);
        }
        if ((decimalComma ? GROUPED_FOR_COMMA : GROUPED_FOR_POINT).matcher(text).matches()) {
            text = text.replaceAll(decimalComma ? "[. '\u2019]" : "[, '\u2019]", "");
        }
        if (decimalComma) {
            return text.contains(".") ? Double.NaN : plain(text.replace(',', '.'));
        }
        return plain(text);
    }

    public static Mark mark(String cell) {
        if (cell.indexOf(',') < 0 && cell.indexOf('.') < 0) {
            return Mark.NONE;
        }
        if (!Double.isNaN(plain(cell))) {
            int point = cell.indexOf('.');
            int first = Character.isDigit(cell.charAt(0)) || point == 0 ? 0 : 1;
            boolean mayGroup = point == cell.length() - 4
                    && point > first
                    && point - first <= 3
                    && cell.charAt(first) != '0'
                    && cell.indexOf('e') < 0
                    && cell.indexOf('E') < 0;
            return mayGroup ? Mark.AMBIGUOUS : Mark.POINT;
        }
        boolean point = !Double.isNaN(spelled(cell, false));
        boolean comma = !Double.isNaN(spelled(cell, true));
        return point && comma ? Mark.AMBIGUOUS : point ? Mark.POINT : comma ? Mark.COMMA : Mark.NONE;
    }
}

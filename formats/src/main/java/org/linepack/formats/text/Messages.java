package org.linepack.formats.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Pieces of the messages about input. */
public final class Messages {
    private static final int LONGEST_QUOTE = 100;
    private static final int LONGEST_LIST = 8;
    private static final MathContext SIX_DIGITS = new MathContext(6);

    private Messages() {}

    public static String quote(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + cut.replace('\n', ' ') + "'";
    }

    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, SIX_DIGITS).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    public static String time(long epochSecond, ZoneId zone) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
                .format(Instant.ofEpochSecond(epochSecond).atZone(zone));
    }

    /** The first few names, and how many more there are. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? first + " and " + (names.size() - LONGEST_LIST) + " more" : first;
    }

    public static <T> String list(Collection<T> items, Function<T, String> name) {
        return list(items.stream().map(name).toList());
    }

    /** A name as people would compare it: without regard to case or to runs of spaces. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toCharArray()) {
            if (!Character.isWhitespace(c)) {
                folded.append(Character.toLowerCase(c));
            } else if (folded.charAt(folded.length() - 1) != ' ') {
                folded.append(' ');
            }
        }
        return folded.toString();
    }

    /** The end of a sentence that suggests the nearest of some names, or nothing if there are none. */
    public static String nearest(String name, Collection<String> known) {
        String wanted = comparable(name);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            String other = comparable(candidate);
            // A name that lacks only its unit, such as "length" for "lengthKm", is nearer than any slip of a finger.
            int distance = wanted.length() > 2 && other.startsWith(wanted) ? 1 : 2 * edits(wanted, other);
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return best == null ? "" : "; the nearest is " + quote(best);
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's distance. */
    private static int edits(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int swapped = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(swapped, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}

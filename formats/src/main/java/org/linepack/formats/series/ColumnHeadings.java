package org.linepack.formats.series;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.UnitOfMeasure;

/** What the name of a column says besides the name of its series. */
public final class ColumnHeadings {
    private ColumnHeadings() {}

    /** The unit in brackets at the end of a name such as {@code W1 (kW)} or {@code load [MW]}. */
    static Optional<UnitOfMeasure> unit(String heading) {
        int open = bracket(heading);
        return open < 0 ? Optional.empty() : UnitOfMeasure.of(heading.substring(open + 1, heading.length() - 1));
    }

    public static String withoutUnit(String heading) {
        return unit(heading).isPresent() ? heading.substring(0, bracket(heading)) : heading;
    }

    /** Only the letters and digits before any bracket, so that {@code Date/Time (UTC)} is {@code datetime}. */
    public static String word(String heading) {
        StringBuilder word = new StringBuilder();
        int end = bracket(heading) < 0 ? heading.length() : bracket(heading);
        for (int i = 0; i < end; i++) {
            if (Character.isLetterOrDigit(heading.charAt(i))) {
                word.append(Character.toLowerCase(heading.charAt(i)));
            }
        }
        return word.toString();
    }

    /** The same for what is in the bracket, so that {@code Timestamp (Hour Ending)} is {@code hourending}. */
    static String bracketedWord(String heading) {
        return bracket(heading) < 0 ? "" : word(heading.substring(bracket(heading) + 1));
    }

    /** The zone that a name such as {@code Time (UTC)} or {@code START_GMT} ends in, or else nothing. */
    static String zone(String heading) {
        int end = heading.length() - (bracket(heading) < 0 ? 0 : 1);
        int start = end;
        while (start > 0 && Character.isLetter(heading.charAt(start - 1))) {
            start--;
        }
        String last = heading.substring(start, end).toLowerCase(Locale.ROOT);
        return ZoneNames.isAbbreviation(last) ? last : "";
    }

    private static int bracket(String heading) {
        return heading.endsWith(")") ? heading.lastIndexOf('(') : heading.endsWith("]") ? heading.lastIndexOf('[') : -1;
    }

    /** The one column that a key names. */
    static int require(List<String> headings, String name, CaseSection key, String file) {
        int column = find(headings, name);
        if (column < 0) {
            throw key.refusal(key.key() + ": " + file + " has no column " + Messages.quote(name)
                    + Messages.nearest(name, headings));
        }
        if (headings.lastIndexOf(headings.get(column)) != column) {
            throw key.refusal(key.key() + ": " + file + " has two columns named " + Messages.quote(name));
        }
        return column;
    }

    /** The column that has a name: exactly, or else but for case, spaces, underscores and a unit. -1 if there is none. */
    static int find(List<String> headings, String name) {
        if (headings.contains(name)) {
            return headings.indexOf(name);
        }
        String wanted = loose(name);
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            if (loose(heading).equals(wanted) || loose(withoutUnit(heading)).equals(wanted)) {
                return column;
            }
        }
        return -1;
    }

    private static String loose(String name) {
        return Messages.fold(name.replace('_', ' '));
    }
}

package org.linepack.report;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.linepack.model.Horizon;

/** Numbers and times for sentences and tables, the same in every locale. */
final class ReportText {

    private ReportText() {}

    /** About four digits, without trailing zeros; a dash for what is not a number. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double size = Math.abs(value);
        String pattern = size >= 1000 ? "#,##0" : size >= 100 ? "0.#" : size >= 1 ? "0.##" : "0.###";
        String text = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
        return text.equals("-0") ? "0" : text;
    }

    static String quantity(double value, String unit) {
        return switch (unit) {
            case "$" -> value < 0 ? "-$" + number(-value) : "$" + number(value);
            case "%", "" -> number(value) + unit;
            default -> number(value) + " " + unit;
        };
    }

    static String count(int count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code G1, G2}, or {@code G1, G2 and 4 more}. */
    static String list(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most - 1)) + " and " + (names.size() - most + 1) + " more";
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    static String time(Horizon horizon, int interval) {
        return time(horizon, horizon.time(interval));
    }

    /** The time of day, with the date if the run is longer than a day. */
    static String time(Horizon horizon, OffsetDateTime time) {

        return (horizon.spansDays() ? time.toLocalDate() + " " : "")
                + time.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    }

    /** When some intervals fall, such as {@code between 17:45 and 20:25}. */
    static String span(Horizon horizon, List<Integer> intervals) {
        String first = time(horizon, intervals.get(0));
        String last = time(horizon, intervals.get(intervals.size() - 1));
        return intervals.size() == 1 ? "at " + first : "between " + first + " and " + last;
    }
}

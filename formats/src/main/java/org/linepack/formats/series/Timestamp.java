package org.linepack.formats.series;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.model.InputException;

/**
 * A date and time as it was written, before the order of day and month and the time zone are settled.
 *
 * @param order the order of the three numbers, where the spelling shows it
 * @param zone an offset or an abbreviation such as EST, or else empty
 */
public record Timestamp(int first, int second, int third, Order order, int secondOfDay, String zone) {
    /** The order of a date's numbers. */
    enum Order {
        YMD,
        DMY,
        MDY,
        UNKNOWN
    }

    private static final int LONGEST = 80;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    /** Spreadsheets' day numbers for 1954 to 2173. A smaller number is more likely a count or a quantity. */
    static final double FIRST_SERIAL = 20_000, LAST_SERIAL = 100_000;

    static final int DAYS_FROM_1900_TO_1904 = 1462;

    /** Two-digit years below this are in this century. */
    private static final int PIVOT_YEAR = 70;

    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");

    /** Held apart so that a file in ISO 8601 never compiles them. */
    private static final class Spellings {
        static final String CLOCK =
                "(?:(?:t|,? +|:)(?<h>\\d{1,2})(?::?(?<mi>\\d\\d)(?::?(?<s>\\d\\d(?:[.,]\\d+)?))?)? *(?:(?<half>[ap])\\.?m\\.?)?)?"
                        + " *(?<zone>(?:utc|gmt)?[+-]\\d\\d?(?::?\\d\\d)?|[a-z]{1,5})?(?:\\[.*])?";
        static final Pattern APART = Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?"
                + "(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) *(?<b>\\d{1,2}|[a-z]{3,9})[-/., ] *(?<c>\\d{4}|\\d{1,2})"
                + CLOCK);
        static final Pattern JOINED = Pattern.compile(
                "(?<a>(?:19|20)\\d\\d|\\d\\d(?=[a-z]))(?<mark>)(?<b>\\d\\d|[a-z]{3})" + "(?<c>(?<=[a-z])\\d{4}|\\d\\d)"
                        + CLOCK.replace("(?:t|,? +|:)(?<h>\\d{1,2})", "[t :]?(?<h>\\d\\d)"));
    }

    /** The case's {@code start}, which has no other rows to settle its spelling. */
    public static Instant start(String text, ZoneId zone, String place) {
        return instant("start", text, zone, place);
    }

    /** The same for any key. */
    public static Instant instant(String key, String text, ZoneId zone, String place) {
        Timestamp stamp = parse(text);
        LocalDateTime local = stamp == null || stamp.isAmbiguous() ? null : stamp.local(Order.UNKNOWN);
        if (stamp == null || local == null) {
            String fault = stamp != null && stamp.isAmbiguous()
                    ? " could have its day or its month first"
                    : " is not a date and time";
            throw new InputException(
                    place, key + ": " + Messages.quote(text) + fault + "; write it as 2024-04-10T00:00");
        }
        if (!stamp.zone().isEmpty()) {
            return local.toInstant(ZoneNames.offset(stamp.zone(), local, zone)
                    .orElseThrow(() -> new InputException(place, key + ": " + ZoneNames.unknown(stamp.zone()))));
        }
        // Where the clocks skip midnight, the day starts when they land.
        if (stamp.secondOfDay() != 0 && zone.getRules().getValidOffsets(local).isEmpty()) {
            throw new InputException(place, key + ": the clocks skip " + local + " in " + zone);
        }
        return local.atZone(zone).toInstant();
    }

    static @Nullable Timestamp parse(String text) {
        Timestamp iso = iso(text);
        if (iso != null || text.length() > LONGEST) {
            return iso;
        }
        String lower = Messages.fold(text);
        Matcher parts = Spellings.APART.matcher(lower);
        if (parts.matches() || parts.usePattern(Spellings.JOINED).matches()) {
            return spelled(parts);
        }
        return counted(NumberText.plain(lower.replace(',', '.')));
    }

    /** The common case, 2024-04-10T00:05 with or without seconds, read without a pattern. */
    private static @Nullable Timestamp iso(String text) {
        String form = "0000-00-00T00:00:00";
        if (text.length() != form.length() && text.length() != form.length() - 3) {
            return null;
        }
        int[] numbers = new int[6];
        int field = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (form.charAt(i) == '0' && c >= '0' && c <= '9') {
                numbers[field] = 10 * numbers[field] + c - '0';
            } else if (c == form.charAt(i) || (c == ' ' && form.charAt(i) == 'T')) {
                field++;
            } else {
                return null;
            }
        }
        return of(numbers);
    }

    /** A time of day alone, such as 14:05 or 2:05 PM, or a spreadsheet's share of a day. Its date means nothing. */
    static @Nullable Timestamp clock(String text) {
        double share = NumberText.plain(text);
        if (share >= 0 && share < 1) {
            return counted(FIRST_SERIAL + share);
        }
        return text.contains(":") || text.matches(".*[mM]\\.?") ? parse("2000-01-01 " + text) : null;
    }

    /** This date at the time of day of another stamp. */
    Timestamp at(Timestamp clock) {
        return new Timestamp(first, second, third, order, clock.secondOfDay, clock.zone);
    }

    /** From a year, month, day, hour, minute and second. */
    static @Nullable Timestamp of(int[] numbers) {
        int second = secondOfDay(numbers[3], numbers[4], numbers[5]);
        return second < 0 ? null : new Timestamp(numbers[0], numbers[1], numbers[2], Order.YMD, second, "");
    }

    private static @Nullable Timestamp spelled(Matcher parts) {
        String a = parts.group("a");
        String b = parts.group("b");
        int first = part(a);
        int second = part(b);
        int third = part(parts.group("c"));
        Order order;
        if (Character.isLetter(a.charAt(0))) {
            order = Order.MDY;
        } else if (a.length() == 4) {
            order = Order.YMD;
        } else if (Character.isLetter(b.charAt(0)) || first > 12) {
            order = Order.DMY;
        } else if (second > 12) {
            order = Order.MDY;
        } else {
            // No country writes the month first with dots.
            order = parts.group("mark").equals(".") ? Order.DMY : Order.UNKNOWN;
        }
        int hour = (int) number(parts.group("h"));
        String half = parts.group("half");
        if (half != null) {
            hour = hour > 12 ? -1 : hour % 12 + (half.equals("p") ? 12 : 0);
        }
        int time = secondOfDay(hour, (int) number(parts.group("mi")), (int) Math.round(number(parts.group("s"))));
        String zone = Objects.requireNonNullElse(parts.group("zone"), "");
        if (time < 0 || first < 0 || second < 0) {
            return null;
        }
        // A month's name settles the order for good, so no key can turn it round.
        if (Character.isLetter(a.charAt(0))) {
            return new Timestamp(third, first, second, Order.YMD, time, zone);
        }
        return order == Order.DMY && Character.isLetter(b.charAt(0))
                ? new Timestamp(third, second, first, Order.YMD, time, zone)
                : new Timestamp(first, second, third, order, time, zone);
    }

    /** A spreadsheet's count of days, or a count of seconds or milliseconds since 1970. */
    private static @Nullable Timestamp counted(double count) {
        if (count >= FIRST_SERIAL && count < LAST_SERIAL) {
            long seconds = Math.round(count * SECONDS_PER_DAY);
            // Five decimals of a day are off by up to half a second, and four by up to five.
            long nearestMinute = 60 * Math.round(seconds / 60.0);
            long rounded = Math.abs(seconds - nearestMinute) <= 5 ? nearestMinute : seconds;
            return of(SPREADSHEET_EPOCH.atStartOfDay().plusSeconds(rounded), "");
        }
        double seconds = count >= 1e12 ? count / 1000 : count;
        return seconds >= 1e9 && seconds < 4e9
                ? of(LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC), "z")
                : null;
    }

    private static Timestamp of(LocalDateTime time, String zone) {
        return new Timestamp(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                Order.YMD,
                time.toLocalTime().toSecondOfDay(),
                zone);
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }

    private static int part(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        return IntStream.rangeClosed(1, 12)
                .filter(m -> MONTHS.get(m - 1).startsWith(text))
                .findFirst()
                .orElse(-1);
    }

    /** Negative if there is no such time. 24:00 is the end of the day. */
    private static int secondOfDay(int hour, int minute, int second) {
        int total = 3600 * hour + 60 * minute + second;
        return hour < 0 || minute > 59 || second > 60 || total > SECONDS_PER_DAY ? -1 : total;
    }

    boolean isAmbiguous() {
        return order == Order.UNKNOWN && first != second;
    }

    /** The date and time under the file's order, unless a four-digit year comes first; null if there is no such date. */
    @Nullable
    LocalDateTime local(Order ofFile) {
        try {
            LocalDate date = switch (order == Order.YMD || ofFile == Order.UNKNOWN ? order : ofFile) {
                case YMD -> LocalDate.of(year(first), second, third);
                case MDY -> LocalDate.of(year(third), first, second);
                case DMY, UNKNOWN -> LocalDate.of(year(third), second, first);
            };
            return date.atStartOfDay().plusSeconds(secondOfDay);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static int year(int written) {
        return written >= 100 ? written : written + (written < PIVOT_YEAR ? 2000 : 1900);
    }
}

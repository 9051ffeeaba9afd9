package org.linepack.formats.series;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.text.Messages;

/** The offsets that files write beside their times. */
public final class ZoneNames {
    /** North America's and Europe's abbreviations, in hours from UTC. */
    private static final Map<String, Integer> HOURS = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("bst", 1),
            Map.entry("wet", 0),
            Map.entry("west", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("ast", -4),
            Map.entry("adt", -3),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7));

    private ZoneNames() {}

    /** The offset that a name in lower case stands for. The file's own zone says first what its abbreviations mean. */
    static Optional<ZoneOffset> offset(String name, LocalDateTime local, ZoneId zone) {
        String digits = name.startsWith("utc") || name.startsWith("gmt") ? name.substring(3) : name;
        if (digits.startsWith("+") || digits.startsWith("-")) {
            try {
                return Optional.of(ZoneOffset.of(
                        digits.indexOf(':') == 2 ? digits.charAt(0) + "0" + digits.substring(1) : digits));
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }
        Integer hours = HOURS.get(name);
        if (hours != null
                && (hours == 0
                        || zone.getId().startsWith("America/")
                        || zone.getId().startsWith("Europe/"))) {
            return Optional.of(ZoneOffset.ofHours(hours));
        }
        // China's CST is not Chicago's.
        java.util.TimeZone own = java.util.TimeZone.getTimeZone(zone);
        ZoneOffset standard =
                zone.getRules().getStandardOffset(local.atZone(zone).toInstant());
        if (name.equalsIgnoreCase(own.getDisplayName(false, java.util.TimeZone.SHORT, Locale.ENGLISH))) {
            return Optional.of(standard);
        }
        if (name.equalsIgnoreCase(own.getDisplayName(true, java.util.TimeZone.SHORT, Locale.ENGLISH))) {
            return Optional.of(ZoneOffset.ofTotalSeconds(standard.getTotalSeconds() + own.getDSTSavings() / 1000));
        }
        return Optional.ofNullable(hours).map(ZoneOffset::ofHours);
    }

    public static ZoneId zone(CaseSection key, ZoneId otherwise) {
        if (key.text().isEmpty()) {
            return otherwise;
        }
        try {
            return ZoneId.of(key.text());
        } catch (DateTimeException e) {
            throw key.refusal(key.key() + " must be a zone such as America/Chicago or an offset such as"
                    + " -06:00, but is " + Messages.quote(key.text())
                    + (key.text().contains("/")
                            ? Messages.nearest(key.text(), new TreeSet<>(ZoneId.getAvailableZoneIds()))
                            : ""));
        }
    }

    static boolean isAbbreviation(String name) {
        return name.length() > 1 && HOURS.containsKey(name);
    }

    static boolean isUniversal(String name) {
        return name.equals("utc") || name.equals("gmt");
    }

    static String unknown(String name) {
        return Messages.quote(name.toUpperCase(Locale.ROOT))
                + " is not a known time zone; write an offset such as -05:00";
    }
}

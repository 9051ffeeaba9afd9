package org.linepack.app.cli;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.engine.results.Contingency;
import org.linepack.formats.series.Timestamp;
import org.linepack.formats.text.Messages;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;

/** Reads which elements to lose, and when, from the command line. */
final class LossChoice {
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d?\\d:\\d\\d");

    private LossChoice() {}

    /** With no times, at the start of the run; with no names, every element. A name is an id, or a kind and an id. */
    static List<Contingency> of(Case day, List<String> times, String option, List<String> names) {
        List<Contingency> all = Contingency.all(day, 0);
        for (String name : names) {
            if (all.stream().noneMatch(lost -> isNamed(lost, name))) {
                throw new InputException(
                        option,
                        "the case has no supplier, compressor, pipe, line or unit " + Messages.quote(name)
                                + Messages.nearest(
                                        name, all.stream().map(Contingency::id).toList()));
            }
        }
        Stream<Integer> starts =
                times.isEmpty() ? Stream.of(0) : times.stream().map(time -> interval(day.horizon(), time.strip()));
        return starts.distinct()
                .sorted()
                .flatMap(start -> Contingency.all(day, start).stream())
                .filter(lost -> names.isEmpty() || names.stream().anyMatch(name -> isNamed(lost, name)))
                .toList();
    }

    /** The options of {@code replay} for one loss. */
    static List<String> words(Case day, Contingency lost) {
        boolean isShared = Contingency.all(day, 0).stream()
                        .filter(other -> isNamed(other, lost.id()))
                        .count()
                > 1;
        String clock = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT)
                .format(day.horizon().time(lost.start()));
        return List.of(
                "--lose",
                isShared ? lost.name() : lost.id(),
                "--at",
                interval(day.horizon(), clock) == lost.start()
                        ? clock
                        : day.horizon().iso(lost.start()));
    }

    private static boolean isNamed(Contingency lost, String name) {
        return lost.id().equals(name.strip()) || lost.name().equals(name.strip());
    }

    /** A time of day is the first such in the run. */
    private static int interval(Horizon horizon, String time) {
        IntPredicate matches;
        if (TIME_OF_DAY.matcher(time).matches()) {
            String clock = time.length() < "00:00".length() ? "0" + time : time;
            matches = t -> horizon.time(t).toLocalTime().toString().equals(clock);
        } else if (time.length() > "00:00:00".length()) {
            Instant instant = Timestamp.instant("the time", time, horizon.zone(), "--at");
            matches = t -> horizon.instant(t).equals(instant);
        } else {
            throw new InputException(
                    "--at", Messages.quote(time) + " is not a time; write it as 18:00, or as 2024-04-10T18:00");
        }
        return IntStream.range(0, horizon.intervals())
                .filter(matches)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--at",
                        time + " is not one of the run's times, which are five minutes apart from " + horizon.iso(0)
                                + " to " + horizon.iso(horizon.intervals() - 1)));
    }
}

package org.linepack.schemas;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linepack.events.CasePart;
import org.linepack.model.Case;
import org.linepack.model.io.CaseText;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.WindErrors;

/** A case without its actual series, as records that each fit a broker's size limit. */
public final class CaseParts {
    /** A character takes at most three bytes, and a part holds this many of each text. */
    private static final int PART_CHARACTERS = 120_000;

    /** The scenarios of a study share one case, which takes longer to write and read than a day does to replay. */
    private static final RecentResults<Case, CaseText> WRITTEN = new RecentResults<>(CaseText::of);

    private static final RecentResults<CaseText, Measurements> READ =
            new RecentResults<>(text -> new Measurements(text.read()));

    private CaseParts() {}

    public static List<CasePart> of(String run, Case day) {
        Case sized = WindErrors.fitted(ForecastErrors.withSizedRequirement(day));
        CaseText text = WRITTEN.get(sized.withSeries(sized.forecast(), sized.forecast()));
        int longest = Math.max(text.yaml().length(), text.forecastCsv().length());
        int parts = longest / PART_CHARACTERS + 1;
        return IntStream.range(0, parts)
                .mapToObj(part ->
                        new CasePart(run, part, parts, piece(text.yaml(), part), piece(text.forecastCsv(), part)))
                .toList();
    }

    /** The case of all the parts, in order. Its actual series equal its forecast. */
    public static Case day(List<CasePart> parts) {
        return read(parts).day();
    }

    static Measurements read(List<CasePart> parts) {
        return READ.get(new CaseText(joined(parts, CasePart::getYaml), joined(parts, CasePart::getForecastCsv), ""));
    }

    private static String joined(List<CasePart> parts, Function<CasePart, String> text) {
        return parts.size() == 1
                ? text.apply(parts.get(0))
                : parts.stream().map(text).collect(Collectors.joining());
    }

    private static String piece(String text, int part) {
        return text.substring(edge(text, part), edge(text, part + 1));
    }

    /** Half of a surrogate pair would not survive UTF-8. */
    private static int edge(String text, int part) {
        int index = Math.min(text.length(), part * PART_CHARACTERS);
        return index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index + 1 : index;
    }
}

package org.linepack.model.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.linepack.formats.casefile.CaseKeys;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.series.SeriesText;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.yaml.YamlParser;
import org.linepack.formats.yaml.YamlWriter;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.Values;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Timeline;

/**
 * A case as text that needs no file, for sending or storing. Reading it back gives the same networks and settings, and
 * the same value to the bit at every instant of the horizon and of its tail. Only the rows that bear on those are kept, so
 * a requirement from {@code frp.percentile} is sized first.
 *
 * @param yaml every key, in the format of {@code case.yaml}, which carries the version
 * @param forecastCsv a row for each instant at which any series has one, with blanks for the others
 * @param actualCsv the same, for the series that differ from the forecast
 */
public record CaseText(String yaml, String forecastCsv, String actualCsv) {
    public static CaseText of(Case day) {
        Case sized = ForecastErrors.withSizedRequirement(day);
        Map<Signal, Series> forecast = sized.forecast().series();
        Map<Signal, Series> actual = new LinkedHashMap<>(sized.actual().series());
        forecast.forEach((signal, series) -> {
            Values constant = Values.of(sized.actual().defaults().get(signal));
            actual.putIfAbsent(signal, Series.perInterval(sized.horizon(), constant, series.isLinear()));
            actual.remove(signal, series);
        });
        SeriesText text = new SeriesText(sized);
        String yaml = YamlWriter.write(CaseKeys.CASE.write(sized, sized));
        return new CaseText(yaml, text.write(forecast), text.write(actual));
    }

    /**
     * The case again.
     *
     * @throws InputException if the text has been damaged
     */
    public Case read() {
        ProblemLog problems = new ProblemLog();
        CaseSection root = CaseKeys.checked(YamlParser.parse(yaml, line -> "case.yaml:" + line, problems), problems);
        Case bare = CaseKeys.withoutSeries(root, "", OptionalDouble.empty());
        problems.stopIfErrors();
        SeriesText text = new SeriesText(bare);
        Timeline forecast = bare.forecast().with(text.read(forecastCsv, "forecast.csv"));
        return bare.withSeries(forecast, forecast.with(text.read(actualCsv, "actual.csv")));
    }
}

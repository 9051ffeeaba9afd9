package org.linepack.model.testing;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;

/**
 * Builds a tiny case by ids. Buses and junctions appear when first named, and every element's index is its place in
 * that order. A call such as {@link #minMw} or {@link #off} changes the element added just before it.
 * The series and the first state are set here; the grid, the pipeline and the settings each have a superclass.
 *
 * <pre>
 * TestCase.intervals(3)
 *         .load("1", 100)
 *         .unit("G1", "1", 150, 40).ramp(120).gasFired("b", 180)
 *         .wind("W1", "1", 50).forecast("W1", 50, 40, 30).actual("W1", 50, 10, 0)
 *         .supplier("S1", "a").pressureBar(50)
 *         .pipe("ab", "a", "b", 30, 0.3)
 *         .build();
 * </pre>
 */
public final class TestCase extends SettingsBuilder {
    private final Map<String, Values> forecast = new LinkedHashMap<>();
    private final Map<String, Values> actual = new LinkedHashMap<>();
    private final Map<Integer, Double> initialBar = new LinkedHashMap<>();
    private final Map<Integer, Double> initialMw = new LinkedHashMap<>();
    private final Map<Integer, Double> initialSupply = new LinkedHashMap<>();
    private Horizon horizon;

    private TestCase(int intervals) {
        horizon = new Horizon(Instant.parse("2024-01-01T00:00:00Z"), ZoneOffset.UTC, intervals);
    }

    /** An empty case that starts at midnight UTC on 1 January 2024. */
    public static TestCase intervals(int intervals) {
        return new TestCase(intervals);
    }

    public TestCase start(Instant start, ZoneId zone) {
        horizon = new Horizon(start, zone, horizon.intervals());
        return this;
    }

    /** One value for each interval of a signal such as {@code load} or {@code G2.maxMw}. The last one holds. */
    public TestCase forecast(String signal, double... values) {
        forecast.put(signal, Values.of(values));
        return this;
    }

    public TestCase forecast(String signal, IntToDoubleFunction valueAt) {
        return forecast(signal, Values.of(horizon.intervals(), valueAt).toArray());
    }

    public TestCase actual(String signal, double... values) {
        actual.put(signal, Values.of(values));
        return this;
    }

    public TestCase actual(String signal, IntToDoubleFunction valueAt) {
        return actual(signal, Values.of(horizon.intervals(), valueAt).toArray());
    }

    public TestCase initialBar(String junction, double bar) {
        initialBar.put(junctionIndex(junction), bar);
        return this;
    }

    public TestCase initialMw(String unit, double mw) {
        int index = gridUnits().stream().map(Unit::id).toList().indexOf(unit);
        if (index < 0) {
            throw new IllegalArgumentException("no unit " + unit);
        }
        initialMw.put(index, mw);
        return this;
    }

    public TestCase initialSupply(int supplier, double kgPerS) {
        initialSupply.put(supplier, kgPerS);
        return this;
    }

    public Case build() {
        PowerNetwork power = grid(shedUsdPerMwh);
        GasNetwork pipeline = pipeline();
        Signals signals = Signals.of(power, pipeline);
        Timeline expected = new Timeline(signals.defaults(), series(forecast, signals));
        InitialState initial = new InitialState(initialBar, initialMw, Optional.empty(), initialSupply);
        return new Case(
                "test", horizon, power, pipeline, expected, expected.with(series(actual, signals)), initial, settings);
    }

    @Override
    TestCase self() {
        return this;
    }

    private Map<Signal, Series> series(Map<String, Values> byName, Signals signals) {
        Map<Signal, Series> series = new LinkedHashMap<>();
        byName.forEach((name, values) -> {
            Signal signal = signals.find(name).orElseThrow(() -> new IllegalArgumentException("no signal " + name));
            series.put(
                    signal,
                    Series.perInterval(horizon, values, signal.quantity().isLinear()));
        });
        return series;
    }
}

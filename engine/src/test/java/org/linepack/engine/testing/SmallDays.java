package org.linepack.engine.testing;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.events.IntervalResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Timeline;
import org.linepack.model.testing.TestCase;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.Replay;

/** Small days for the streaming tests, and their replay with no broker. */
public final class SmallDays {
    /** A case with its plan. */
    public record Day(Case source, Plan plan) {
        public static Day of(Case source) {
            return new Day(source, Planner.plan(source, Method.IV_ADMM, PlanListener.SILENT));
        }

        public Replay replay() {
            try (Transport none = new QueueTransport()) {
                return replay(none);
            }
        }

        public Replay replay(Transport transport) {
            return transport.replay(source, plan, RunOptions.of(source), result -> {});
        }

        /** The same plan on a day whose wind is the forecast times a seeded factor from 0 to 1.2 in each hour. */
        public Day withWind(long seed) {
            Signal wind = new Signal(Quantity.RENEWABLE_MW, 0);
            Horizon horizon = source.horizon();
            double[] factor = new SplittableRandom(seed)
                    .doubles(horizon.intervals(), 0, 1.2)
                    .toArray();
            Values mw = Values.of(
                    horizon.intervals(), t -> factor[t / 6] * source.forecast().value(wind, horizon.instant(t)));
            Timeline actual = source.forecast().with(Map.of(wind, Series.perInterval(horizon, mw, true)));
            return new Day(source.withSeries(source.forecast(), actual), plan);
        }
    }

    /** An hour in which the wind drops, and the pipeline cannot fuel the two units that would make up for it. */
    public static final Day WINDY = Day.of(pipeline(12)
            .load("1", 200)
            .unit("C", "1", 60, 20)
            .unit("G1", "1", 90, 40)
            .gasFired("b", 180)
            .unit("G2", "1", 90, 45)
            .gasFired("b", 180)
            .wind("W", "1", 100)
            .forecast("W", t -> 80)
            .actual("W", t -> t < 2 ? 80 : 5)
            .build());

    private SmallDays() {}

    /** 5 km of pipe from a to b, which holds little gas and can bring 5 kg/s: 100 MW at 180 kg/MWh. */
    public static TestCase pipeline(int intervals) {
        return TestCase.intervals(intervals)
                .junction("a", 30, 34)
                .junction("b", 30, 34)
                .pipe("ab", "a", "b", 5, 0.2)
                .supplier("S", "a", 5, 0.2);
    }

    /** A replay as text in which a run's id, which differs each time, is left out. */
    public static List<String> comparable(Replay replay) {
        // Avro refuses to copy an event until the codec has loaded and vouched for its classes.
        EventCodec.encode(replay.intervals().get(0));
        String run = replay.intervals().get(0).getRun();
        return Stream.concat(
                        replay.intervals().stream()
                                .map(result -> IntervalResult.newBuilder(result)
                                        .setMeasured(new TreeMap<>(result.getMeasured()))
                                        .build()),
                        replay.alarms().stream())
                .map(event -> EventCodec.json(event).replace("\"run\": \"" + run + "\"", ""))
                .toList();
    }
}
